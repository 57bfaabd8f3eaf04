package sonde.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryListTest {
    @TempDir
    Path folder;

    private final List<String> classpath = new ArrayList<>();

    @BeforeEach
    void makeCheckout() throws IOException {
        for (String part : List.of("api", "bundles", "launcher/src/licenses", "home")) {
            Files.createDirectories(folder.resolve(part));
        }
        Files.writeString(folder.resolve("LICENSE"), "The Apache text");
    }

    @Test
    void findsWhatIsBundledCopiedInOrNestedAndNothingElse() throws IOException {
        Files.copy(
                library("whole", "MIT", Map.of("W.class", "w", "LICENSE", "Whole's text: no warranty")),
                home("whole.jar"));
        library("copied", "Apache License, Version 2.0", Map.of("c/C.class", "c", "META-INF/LICENSE", "A pointer"));
        Path nested = library("nested", "BSD", Map.of("N.class", "n"));
        library("unused", "MIT", Map.of("U.class", "u", "LICENSE", "Shared text"));
        Files.writeString(folder.resolve("launcher/src/licenses/nested.txt"), "Nested's text");
        Files.writeString(folder.resolve("launcher/src/licenses/nested+inner.txt"), "Inner's text");
        zip(
                home("sonde.own.jar"),
                Map.of(
                        "sonde/Own.class", "own",
                        "LICENSE", "Shared text",
                        "c/C.class", "c",
                        "lib/renamed.jar", Files.readAllBytes(nested)));

        write();

        assertThat(Files.readAllLines(home("licenses/README.md")))
                .filteredOn(line -> line.startsWith("| ["))
                .containsExactly(
                        "| [org.example:copied](copied-1.txt) | 1 | Apache License, Version 2.0 | sonde.own.jar |",
                        "| [org.example:nested](nested-1.txt) | 1 | BSD | sonde.own.jar |",
                        "| [org.example:whole](whole-1.txt) | 1 | MIT | whole.jar |");
        assertThat(home("licenses/copied-1.txt")).content().contains("The Apache text", "A pointer");
        assertThat(home("licenses/nested-1.txt")).content().contains("Nested's text", "Inner's text");
        assertThat(home("licenses/whole-1.txt")).content().contains("Whole's text: no warranty");
    }

    @Test
    void creditsTheDataThatAJarHolds() throws IOException {
        library("unused", "MIT", Map.of("U.class", "u"));
        zip(home("sonde.own.jar"), Map.of("META-INF/data-licenses/atlas-2.txt", "atlas | 2 | ISC\n\nAtlas's text"));

        write();

        assertThat(home("licenses/README.md"))
                .content()
                .endsWith("| [atlas](atlas-2.txt) | 2 | ISC | sonde.own.jar |\n");
        assertThat(home("licenses/atlas-2.txt")).content().contains("Atlas's text");
    }

    @Test
    void failsWhereALibraryHasNoLicenseText() throws IOException {
        library("bare", "MIT", Map.of("B.class", "b", "NOTICE", "Not a license"));
        zip(home("sonde.own.jar"), Map.of("B.class", "b"));

        assertThatThrownBy(this::write).hasMessageContainingAll("org.example:bare:1", "no license text", "bare.txt");
    }

    @Test
    void failsWhereCodeIsOfUnknownOrigin() throws IOException {
        library("near", "MIT", Map.of("org/S.class", "another version"));
        zip(home("sonde.own.jar"), Map.of("org/S.class", "s"));

        assertThatThrownBy(this::write).hasMessageContaining("sonde.own.jar holds org/S.class");
    }

    private Path home(String file) {
        return folder.resolve("home").resolve(file);
    }

    private void write() throws IOException {
        for (String module : List.of("bundles/sonde.own", "launcher/sonde.launcher")) {
            Files.writeString(folder.resolve(module + ".classpath"), String.join(File.pathSeparator, classpath));
        }
        LibraryList.write(folder, home(""), folder.resolve("repository"));
    }

    /** Its license is named by its parent. */
    private Path library(String name, String license, Map<String, ?> entries) throws IOException {
        pom(name + "-parent", "<licenses><license><name>" + license + "</name></license></licenses>");
        Library library = pom(
                name,
                "<parent><groupId>org.example</groupId><artifactId>%s-parent</artifactId><version>1</version></parent>"
                        .formatted(name));
        zip(library.file("jar"), entries);
        classpath.add(library.file("jar").toString());
        return library.file("jar");
    }

    private Library pom(String name, String content) throws IOException {
        Library library = new Library(folder.resolve("repository"), "org.example", name, "1");
        Files.createDirectories(library.file("pom").getParent());
        Files.writeString(library.file("pom"), "<project>" + content + "</project>");
        return library;
    }

    private static void zip(Path file, Map<String, ?> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, ?> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(
                        entry.getValue() instanceof byte[] bytes
                                ? bytes
                                : entry.getValue().toString().getBytes(UTF_8));
            }
        }
    }
}
