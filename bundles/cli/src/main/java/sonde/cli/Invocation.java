package sonde.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.cli.terminal.Suggestions;
import sonde.text.Names;
import sonde.text.StudyFile;

/**
 * The arguments, taken apart. The options are known only at run time, and a parser library would take as long to load
 * as a small design takes to run.
 *
 * @param words the command and its operands
 * @param study the options that are study keys
 * @param own the other options
 * @param warnings one for each value that a later one has replaced
 */
record Invocation(List<String> words, Settings study, Settings own, List<String> warnings, boolean hasUnknownOptions) {
    /** Passes over options that are not known, as those of plug-ins are not until they are loaded. */
    static Invocation lenient(List<String> arguments, List<SettingInfo> studyKeys) {
        return new Parser(arguments, studyKeys).parse(unknown -> {});
    }

    static Invocation parse(List<String> arguments, List<SettingInfo> studyKeys) {
        return new Parser(arguments, studyKeys).parse(unknown -> {
            throw unknown;
        });
    }

    /** The study, with the operands added to a list. */
    Settings withOperandsUnder(String key) {
        Settings.Value given = study.values().get(key);
        List<String> items = new ArrayList<>(words.subList(1, words.size()));
        items.addAll(given == null ? List.of() : given.items());
        return study.with(key, items.toArray(new String[0]));
    }

    boolean isOn(SettingInfo option) {
        return own.text(option.key()).filter("true"::equals).isPresent();
    }

    private static final class Parser {
        private final Deque<String> rest;
        private final Map<String, SettingInfo> known = new LinkedHashMap<>();
        private final List<String> words = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private Settings study = Settings.EMPTY;
        private boolean hasUnknownOptions;
        private Settings own = Settings.EMPTY;

        Parser(List<String> arguments, List<SettingInfo> studyKeys) {
            rest = new ArrayDeque<>(arguments);
            for (SettingInfo key : studyKeys) {
                known.put(key.key(), key);
            }
            for (SettingInfo option : Options.ALL) {
                known.put(option.key(), option);
            }
        }

        Invocation parse(Consumer<InputException> onUnknown) {
            while (!rest.isEmpty()) {
                String word = rest.remove();
                if (word.equals("--")) {
                    words.addAll(rest);
                    rest.clear();
                } else if (word.startsWith("-") && word.length() > 1) {
                    option(word.equals("-h") ? "--help" : word, onUnknown);
                } else {
                    words.add(word);
                }
            }
            return new Invocation(List.copyOf(words), study, own, List.copyOf(warnings), hasUnknownOptions);
        }

        private void option(String word, Consumer<InputException> onUnknown) {
            int equals = word.indexOf('=');
            String name = equals < 0 ? word : word.substring(0, equals);
            SettingInfo option = name.startsWith("--") ? known.get(name.substring(2)) : null;
            if (option == null) {
                hasUnknownOptions = true;
                onUnknown.accept(unknown(name));
                return;
            }
            String value = equals < 0 ? valueOf(option) : word.substring(equals + 1);
            if (option.key().equals(Options.SET.key())) {
                assign(value);
            } else {
                put(option, option.isList() ? StudyFile.value(value) : List.of(value));
            }
        }

        /** A value may begin with one hyphen, as a negative number does, but not with two. */
        private String valueOf(SettingInfo option) {
            String next = rest.peek();
            if (option.label().isEmpty()) {
                return "true".equals(next) || "false".equals(next) ? rest.remove() : "true";
            }
            if (next == null || next.startsWith("--")) {
                String name = "--" + option.key();
                throw new InputException(name + " needs a value, as in '" + name + " " + option.label() + "'.");
            }
            return rest.remove();
        }

        private void put(SettingInfo option, List<String> given) {
            boolean isOwn = Options.has(option.key());
            Settings.Value earlier = (isOwn ? own : study).values().get(option.key());
            List<String> items = new ArrayList<>(option.isList() && earlier != null ? earlier.items() : List.of());
            items.addAll(given);
            if (!option.isList()) {
                warnIfReplaced("--" + option.key(), earlier, items);
            }
            if (isOwn) {
                own = own.with(option.key(), items.toArray(new String[0]));
            } else {
                study = study.with(option.key(), items.toArray(new String[0]));
            }
        }

        private void assign(String assignment) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new InputException(
                        "--set takes KEY=VALUE, as in '--set model.nodes=20', not " + Names.quoted(assignment) + ".");
            }
            List<String> items = StudyFile.value(assignment.substring(equals + 1));
            String key = assignment.substring(0, equals).strip();
            warnIfReplaced(Names.quoted(key), study.values().get(key), items);
            study = study.with(key, items.toArray(new String[0]));
        }

        /** The last wins, so that a script can let its caller override its own options. */
        private void warnIfReplaced(String subject, Settings.@Nullable Value earlier, List<String> items) {
            if (earlier != null && !earlier.items().equals(items)) {
                warnings.add(subject + " is given more than once. " + Names.quoted(String.join(",", items))
                        + " is used, and " + Names.quoted(String.join(",", earlier.items())) + " is not.");
            }
        }

        private InputException unknown(String name) {
            String bare = name.replaceFirst("^-+", "");
            String wayOut = bare.contains(".")
                    ? "A plug-in's key is set with '--set " + bare + "=VALUE'."
                    : Suggestions.suggestion(bare, known.keySet(), "--")
                            + "'sonde COMMAND --help-all' lists the options.";
            return new InputException("There is no option " + Names.quoted(name) + ". " + wayOut);
        }
    }
}
