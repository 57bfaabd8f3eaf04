package sonde.console.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.FrameworkUtil;
import sonde.api.Settings;

/** A study as the properties of a configuration: the keys of the TOML file, each with a text or an array of texts. */
final class StudyProperties {
    /** What a key's relative paths start from. Configuration Admin takes a leading dot to mean private. */
    private static final String FOLDER = ".folder.";

    private StudyProperties() {}

    static Dictionary<String, Object> of(Settings study) {
        Map<String, Object> properties = new TreeMap<>();
        study.values().forEach((key, value) -> {
            List<String> items = value.items();
            properties.put(key, items.size() == 1 ? items.get(0) : items.toArray(new String[0]));
            properties.put(FOLDER + key, value.folder().toAbsolutePath().toString());
        });
        return FrameworkUtil.asDictionary(properties);
    }

    static Settings study(Dictionary<String, Object> properties) {
        Settings study = Settings.EMPTY;
        for (String key : Collections.list(properties.keys())) {
            if (!key.startsWith(".") && !key.startsWith("service.")) {
                Path folder = Path.of(properties.get(FOLDER + key) instanceof String given ? given : "");
                study = study.with(key, new Settings.Value(items(properties.get(key)), folder.toAbsolutePath(), ""));
            }
        }
        return study;
    }

    private static List<String> items(Object value) {
        Collection<?> items = value instanceof Collection<?> collection
                ? collection
                : value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
        return items.stream().map(String::valueOf).toList();
    }
}
