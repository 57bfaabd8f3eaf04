package sonde.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Files that a release wrote, and plug-ins built against it. {@code release/made-by} says how they were made. */
public enum Release {
    V1_0_0("1.0.0"),
    V1_1_0("1.1.0");

    private final String version;

    Release(String version) {
        this.version = version;
    }

    /** A file to read where it lies, such as {@code plugins/one-by-one.jar}. */
    public Path file(String path) {
        return Folders.checkout("integration-tests/release").resolve(version).resolve(path);
    }

    /** Copies all of them into the folder, as if the release had written them there. */
    public void copyTo(Path folder) throws IOException {
        Folders.copy(file(""), folder);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(json|sh)"))
                    .toList()) {
                Files.writeString(
                        file,
                        Files.readString(file)
                                .replace("@FOLDER@", folder.toString())
                                .replace("@SONDE@", Folders.installation().toString())
                                .replace("@JAVA@", System.getProperty("java.home")));
            }
        }
    }
}
