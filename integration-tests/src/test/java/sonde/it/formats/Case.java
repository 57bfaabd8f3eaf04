package sonde.it.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.it.Sonde;
import sonde.text.Json;
import sonde.text.TextFiles;
import sonde.text.table.TextTable;

/** A working folder with small inputs of which the right results are known. */
record Case(Path folder) {
    static final Path FOLDER = Folders.checkout("integration-tests/src/test/resources/formats");

    /** Copies files, and the contents of folders, each over those before it. */
    static Case of(Path folder, String... names) throws IOException {
        for (String name : names) {
            Path source = FOLDER.resolve(name);
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = folder.resolve(file.equals(source) ? file.getFileName() : source.relativize(file));
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return new Case(folder);
    }

    /** The lines of a table of independent normal numbers. */
    static List<String> noise(List<String> names, int rows) {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of(String.join(",", names)));
        while (lines.size() <= rows) {
            lines.add(names.stream()
                    .map(name -> Double.toString(random.nextGaussian()))
                    .collect(Collectors.joining(",")));
        }
        return lines;
    }

    Finished run(String command) {
        return Sonde.in(folder).run((Object[]) command.split(" ", -1));
    }

    /** A column of a table that the last command wrote. */
    List<String> column(String file, String column) {
        return TextTable.read(folder.resolve("sonde-out").resolve(file), List.of(column)).rows().stream()
                .map(row -> row.text(column))
                .toList();
    }

    /** A field of the last command's result.json. */
    Object result(String... path) {
        Object value = Json.parse(TextFiles.read(folder.resolve("sonde-out/result.json")));
        for (String key : path) {
            value = ((Map<?, ?>) value).get(key);
        }
        return value;
    }

    double number(String... path) {
        return ((Number) result(path)).doubleValue();
    }
}
