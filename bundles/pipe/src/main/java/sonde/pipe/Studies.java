package sonde.pipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.cli.terminal.PluginKey;
import sonde.cli.terminal.Suggestions;
import sonde.text.Names;
import sonde.text.StudyFile;

/** Makes a study of a request, as the command line does of its arguments. */
final class Studies {
    private static final String SET = "set";

    private Studies() {}

    /** Each of the request's {@code options} is a list of items, or a text as it would be typed. */
    static Settings of(Message request, List<SettingInfo> studyKeys) {
        Map<String, SettingInfo> known = new HashMap<>(Map.of(PluginKey.KEY, PluginKey.INFO));
        studyKeys.forEach(key -> known.put(key.key(), key));
        Path folder = Path.of(request.text("folder")).toAbsolutePath();
        Message options = request.part("options");
        Settings study = Settings.EMPTY;
        Map<String, List<String>> pairs = new HashMap<>();
        for (Map.Entry<?, ?> option : options.fields().entrySet()) {
            String key = String.valueOf(option.getKey());
            SettingInfo info = known.get(key);
            List<String> items = options.texts(key);
            if (option.getValue() instanceof String text && key.equals(SET) && text.indexOf('=') > 0) {
                key = text.substring(0, text.indexOf('=')).strip();
                items = StudyFile.value(text.substring(text.indexOf('=') + 1));
            } else if (takesPairs(known.get(key.split("\\.", -1)[0])) && key.contains(".")) {
                String[] parts = key.split("\\.", 2);
                key = parts[0];
                pairs.computeIfAbsent(key, unused -> new ArrayList<>()).add(parts[1] + "=" + String.join(",", items));
                items = List.copyOf(pairs.getOrDefault(key, List.of()));
            } else if (info == null && !key.contains(".")) {
                throw unknown(key, known);
            } else if (option.getValue() instanceof String text) {
                items = info != null && info.isList() ? StudyFile.value(text) : List.of(text);
            }
            study = study.with(key, new Settings.Value(items, folder, ""));
        }
        return request.has("study") ? study.orElse(StudyFile.read(Path.of(request.text("study")))) : study;
    }

    /** Whether a dict gives its items, as in {@code at_most={"north": 2}}, and not the keys of a table. */
    static boolean takesPairs(@Nullable SettingInfo key) {
        return key != null && key.label().contains("=");
    }

    private static InputException unknown(String key, Map<String, SettingInfo> known) {
        List<String> keywords =
                known.keySet().stream().map(Spelling::keyword).sorted().toList();
        return new InputException("There is no option " + Names.quoted(Spelling.keyword(key)) + ". "
                + Suggestions.suggestion(Spelling.keyword(key), keywords, "")
                + "Python's help lists a function's options, as in help(sonde.design).");
    }
}
