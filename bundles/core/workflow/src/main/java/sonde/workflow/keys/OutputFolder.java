package sonde.workflow.keys;

import java.nio.file.Files;
import java.nio.file.Path;
import sonde.api.InputException;
import sonde.api.Settings;

/** Where a command's results go. */
public final class OutputFolder {
    private OutputFolder() {}

    public static Path of(Settings study) {
        return study.path("out")
                .orElseGet(() -> Path.of(study.as(CommonKeys.class).out()).toAbsolutePath());
    }

    /** The folder, unless nothing could be written there. That must show before any work is done for it. */
    public static Path usable(Path folder) {
        Path nearest = folder;
        while (nearest.getParent() != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
            throw new InputException("Cannot write the results to " + folder + ": " + nearest
                    + (Files.isDirectory(nearest) ? " is read-only" : " is a file")
                    + ". Choose another folder with --out.");
        }
        return folder;
    }
}
