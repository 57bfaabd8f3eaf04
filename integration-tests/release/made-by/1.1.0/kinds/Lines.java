package org.example.kinds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The formats here are lines of cells between bars. */
final class Lines {
    private Lines() {}

    static List<List<String>> of(Path file) {
        try {
            return Files.readAllLines(file).stream().map(line -> Arrays.asList(line.split("\\|"))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
