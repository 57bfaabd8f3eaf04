package sonde.workflow.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sonde.api.Settings;
import sonde.machine.Workers;
import sonde.study.Inputs;
import sonde.study.plugin.Pins;
import sonde.text.Json;
import sonde.workflow.keys.CommonKeys;

/**
 * The settings, the seed, the inputs and the bundles that a run has used.
 *
 * @param frameworkBundles the version of each bundle that every run uses
 */
public record Provenance(Settings settings, Inputs inputs, Pins pins, Map<String, String> frameworkBundles) {
    /** Computes the checksums that {@link #tree} will need. */
    void sumUpInputs(Workers workers) {
        List<Path> files = inputs.regularFiles();
        workers.forEach(files.size(), i -> inputs.checksum(files.get(i)));
    }

    /** What has been used so far, for {@link Json#write}. */
    public Map<String, Object> tree() {
        Map<String, Object> given = new LinkedHashMap<>();
        settings.values()
                .forEach((key, value) ->
                        given.put(key, value.items().size() == 1 ? value.items().get(0) : value.items()));
        Map<String, String> bundles = new TreeMap<>(frameworkBundles);
        pins.plugins().forEach(plugin -> bundles.put(plugin.bundle(), plugin.version()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("settings", given);
        tree.put("seed", settings.as(CommonKeys.class).seed());
        tree.put("inputs", inputs.regularFiles().stream().map(this::describe).toList());
        tree.put("bundles", bundles);
        return tree;
    }

    private Map<String, Object> describe(Path file) {
        Inputs.Checksum checksum = inputs.checksum(file);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("file", file.toString());
        entry.put("bytes", checksum.bytes());
        entry.put("crc32c", checksum.crc32c());
        return entry;
    }
}
