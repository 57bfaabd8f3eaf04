package sonde.pipe;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sonde.api.Settings;
import sonde.workflow.command.Fit;

/** The fits that were used last. Python can have any made again, so they give way to a study that needs the memory. */
final class Fits {
    private static final int MOST = 4;

    private final Path home;
    private final Map<String, SoftReference<Held>> held = new LinkedHashMap<>(MOST, 1, true);

    /** @param study with no {@code data} */
    record Held(Settings study, Fit fit) {}

    /** @param home is removed with the process */
    Fits(Path home) {
        this.home = home;
    }

    Optional<Held> find(String id) {
        return Optional.ofNullable(held.get(id)).map(SoftReference::get);
    }

    void keep(String id, Held fit) {
        held.put(id, new SoftReference<>(fit));
    }

    /** Takes over the files that Python has saved for a fit, and returns the study with their new paths. */
    Settings adopt(String id, Path saved, Settings study) {
        try {
            forget(id);
            if (held.size() == MOST) {
                forget(held.keySet().iterator().next());
            }
            // If the fit fails, its files go in their turn.
            held.put(id, new SoftReference<>(null));
            Path folder = Files.createDirectories(home.resolve(id));
            for (File file : files(saved)) {
                Files.move(file.toPath(), folder.resolve(file.getName()));
            }
            Settings moved = study;
            for (Map.Entry<String, Settings.Value> key : study.values().entrySet()) {
                Settings.Value value = key.getValue();
                List<String> items = value.items().stream()
                        .map(item -> item.replace(saved.toString(), folder.toString()))
                        .toList();
                moved = moved.with(key.getKey(), new Settings.Value(items, value.folder(), value.origin()));
            }
            return moved;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void forget(String id) throws IOException {
        held.remove(id);
        for (File file : files(home.resolve(id))) {
            Files.delete(file.toPath());
        }
        Files.deleteIfExists(home.resolve(id));
    }

    private static File[] files(Path folder) {
        return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    }
}
