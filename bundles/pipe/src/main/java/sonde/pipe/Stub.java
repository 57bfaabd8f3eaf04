package sonde.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Descriptions;
import sonde.cli.terminal.PluginKey;

/** Writes the stub of the Python functions, in which each has its command's options with their types and help. */
final class Stub {
    /** Its name, its own parameters, its docstring, and the command that it calls. */
    private static final Pattern FUNCTION = Pattern.compile(
            "^def ([a-z]+)\\(\\s*(.*?),\\s+\\*\\*options: Any,?\\s*\\) -> Result:\\s+\"\"\"(.*?)\\s*\"\"\".*?call\\(\"([a-z]+)\"",
            Pattern.MULTILINE | Pattern.DOTALL);

    private static final String IMPORTS = """
            # Made by the build, from _commands.py and the options that Sonde declares.
            from __future__ import annotations

            from collections.abc import Callable, Iterable, Mapping
            from typing import Any, Literal

            from ._result import Result
            from ._types import Data, File
            """;

    /** Words of Python's own, which can be given only through a dict. */
    private static final Set<String> RESERVED =
            Set.of("as", "class", "for", "from", "global", "if", "import", "in", "is", "lambda", "while", "with");

    private final Workflow workflow;

    Stub(Workflow workflow) {
        this.workflow = workflow;
    }

    /** The stub for the functions in this source. */
    String of(String source) {
        return IMPORTS + FUNCTION.matcher(source).results().map(this::function).collect(Collectors.joining());
    }

    private String function(MatchResult found) {
        String own = found.group(2).replaceAll("\\s+", " ");
        StringBuilder parameters = new StringBuilder("    " + own + (own.contains("*") ? ",\n" : ", *,\n"));
        StringBuilder help = new StringBuilder();
        for (SettingInfo key : keys(found.group(4))) {
            String keyword = Spelling.keyword(key.key());
            if (!RESERVED.contains(keyword)) {
                if (!own.contains(" " + keyword + ":")) {
                    parameters.append("    " + keyword + ": " + type(key) + " = None,\n");
                }
                help.append("        " + keyword + ": " + new Spelling(workflow).of(Descriptions.explain(key)) + "\n");
            }
        }
        return "\n\ndef " + found.group(1) + "(\n" + parameters + "    **options: Any,\n) -> Result:\n    r\"\"\""
                + found.group(3) + "\n\n    Args:\n" + help + "    \"\"\"\n";
    }

    private List<SettingInfo> keys(String name) {
        CommandInfo command = workflow.commands().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<SettingInfo> keys = new ArrayList<>();
        workflow.help(command).sections().forEach(section -> keys.addAll(section.keys()));
        keys.add(PluginKey.INFO);
        return keys;
    }

    private String type(SettingInfo key) {
        if (key.label().equals(Settings.FILE)) {
            return "Data";
        }
        String item = itemType(key);
        return item + (key.isList() ? " | Iterable[Any]" : "") + " | None";
    }

    private String itemType(SettingInfo key) {
        if (key.label().isEmpty()) {
            return "bool";
        } else if (key.label().equals(Settings.FOLDER)) {
            return "File";
        } else if (!key.options().isEmpty()) {
            return key.options().stream().collect(Collectors.joining("\", \"", "Literal[\"", "\"]"));
        } else if (workflow.plugins().stream().anyMatch(plugin -> plugin.kind().equals(key.key()))) {
            return "str | Mapping[str, Any]"
                    + (key.key().equals("model") ? " | Callable[[dict[str, float]], Any]" : "");
        } else if (Studies.takesPairs(key)) {
            return "str | Mapping[str, Any]";
        } else if (key.label().contains(Settings.FILE)) {
            return "Data";
        } else if (accepts(key, "x")) {
            return key.label().matches("NAME|GLOB|REGEX|.*[:=/].*") ? "str" : "float | str";
        }
        return accepts(key, "0.5") || accepts(key, "2.5")
                ? "float"
                : accepts(key, "1") || accepts(key, "2") ? "int" : "str";
    }

    /** A key's declaration does not tell its type, but the check of a value does. */
    private boolean accepts(SettingInfo key, String value) {
        try {
            workflow.check(Settings.EMPTY.with(key.key(), value));
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
