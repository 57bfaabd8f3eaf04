package sonde.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.PluginKey;

/** Spells the options in a message as Python does. A word that is no declared key stays as it is. */
final class Spelling {
    /** A value ends before the punctuation of its sentence. */
    private static final String VALUE = "'[^']*'|(?!--)[^\\s']*[^\\s'.,;:)]";

    private static final Pattern OPTION =
            Pattern.compile("(?<![^\\s('\"])--([a-z][a-z-]*[a-z])(?![\\w/-])(?:([ =])(" + VALUE + "))?");
    private static final Pattern EXAMPLE = Pattern.compile("(?<=For example: )sonde ([a-z]+) (.*)$");
    private static final Pattern HELP = Pattern.compile("'sonde ([a-z]+) --help-all'");

    /** A key that a study file has set is spelled as it is there. */
    private static final Pattern QUOTED_KEY = Pattern.compile("(?<!line \\d{1,6}: )'([a-z]+(?:-[a-z]+)+)'");

    private static final Pattern LITERAL = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?|[A-Z]+|'.*'");

    private final Workflow workflow;

    Spelling(Workflow workflow) {
        this.workflow = workflow;
    }

    static String keyword(String key) {
        return key.replace('-', '_');
    }

    String of(String message) {
        String text =
                HELP.matcher(message).replaceAll("help(sonde.$1)").replaceFirst(" For example: sonde \\w+ ?$", "");
        text = EXAMPLE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(call(found)));
        text = OPTION.matcher(text).replaceAll(found -> Matcher.quoteReplacement(option(found)));
        return QUOTED_KEY
                .matcher(text)
                .replaceAll(found -> find(found.group(1)).isPresent() ? keyword(found.group()) : found.group());
    }

    private String call(MatchResult example) {
        List<String> arguments = new ArrayList<>();
        for (String words : example.group(2).split(" (?=--)", -1)) {
            Matcher option = OPTION.matcher(words);
            if (!words.startsWith("--")) {
                arguments.add(literal(words));
            } else if (option.matches() && option.group(3) != null) {
                arguments.add(assignment(option.group(1), option.group(3)));
            } else {
                arguments.add(of(words));
            }
        }
        return "sonde." + example.group(1) + "(" + String.join(", ", arguments) + ")";
    }

    private String option(MatchResult found) {
        String key = found.group(1);
        String next = found.group(3);
        SettingInfo info = find(key).orElse(null);
        if (next != null && (key.equals("set") ? next.contains("=") : info != null && isValue(found, info))) {
            return assignment(key, next);
        } else if (info == null && !key.equals("verbose")) {
            return found.group();
        }
        String rest = next == null ? "" : found.group(2) + next;
        return keyword(key) + (info == null || info.label().isEmpty() ? "=True" : "=") + rest;
    }

    /** Whether the word after an option is its value, and not the next of the sentence. */
    private boolean isValue(MatchResult found, SettingInfo key) {
        String word = found.group(3);
        if (found.group(2).equals("=")) {
            return true;
        }
        return !key.label().isEmpty()
                && (!word.matches("\\(?[a-z]+")
                        || List.of("auto", "none").contains(word)
                        || key.options().contains(word)
                        || Pattern.compile("[,:] " + Pattern.quote(word) + "(,| or )")
                                .matcher(key.description())
                                .find()
                        || workflow.plugins().stream()
                                .anyMatch(plugin -> plugin.name().equals(word)));
    }

    private static String assignment(String key, String value) {
        String[] parts = value.replace("'", "").split("=", 2);
        int dot = parts[0].indexOf('.');
        if (key.equals("set") && parts.length == 2 && dot > 0) {
            return parts[0].substring(0, dot) + "={\"" + parts[0].substring(dot + 1) + "\": " + literal(parts[1]) + "}";
        }
        return keyword(key) + "=" + literal(value);
    }

    private static String literal(String value) {
        return switch (value) {
            case "true" -> "True";
            case "false" -> "False";
            default -> LITERAL.matcher(value).matches() ? value : '"' + value + '"';
        };
    }

    private Optional<SettingInfo> find(String key) {
        return Stream.concat(workflow.studyKeys().stream(), Stream.of(PluginKey.INFO))
                .filter(info -> info.key().equals(key))
                .findFirst();
    }
}
