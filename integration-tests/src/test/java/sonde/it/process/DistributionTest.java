package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.it.Finished;
import sonde.it.Sonde;

/** The zip, unpacked read-only in a path with spaces. */
class DistributionTest {
    @TempDir
    static Path place;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = Zip.unpack(place);
        tree(home).forEach(path -> path.toFile().setWritable(false, false));
    }

    @AfterAll
    static void allowDeleting() throws IOException {
        tree(place).forEach(path -> path.toFile().setWritable(true));
    }

    /** The Java that runs the tests, and every other of version 17 or later that Debian has installed. */
    static SortedSet<Path> javas() throws IOException {
        SortedSet<Path> homes =
                new TreeSet<>(List.of(Path.of(System.getProperty("java.home")).toRealPath()));
        if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
            try (Stream<Path> found = Files.list(Path.of("/usr/lib/jvm"))) {
                for (Path java : found.toList()) {
                    Path release = java.resolve("release");
                    if (Files.exists(release)
                            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                        homes.add(java.toRealPath());
                    }
                }
            }
        }
        return homes;
    }

    @ParameterizedTest
    @MethodSource("javas")
    void runsBothExamplesAndTheConsoleWithNoWordFromTheJvm(Path java, @TempDir Path work) throws IOException {
        List<Path> before = tree(home);
        Path link = Files.createSymbolicLink(work.resolve("sonde"), work.relativize(home.resolve("bin/sonde")));
        Sonde sonde = Sonde.in(work)
                .atFullSpeed()
                .startedBy(link)
                .with("JAVA_HOME", java)
                .with("XDG_CACHE_HOME", work.resolve("a cache"));
        Files.writeString(work.resolve("script"), "lb\n");
        for (Finished run : List.of(
                sonde.run("design", home.resolve("examples/darcy.toml"), "--samples", 60, "--sensors", 2, "--plain"),
                sonde.run("design", home.resolve("examples/tsunami.toml"), "--samples", 16, "--sensors", 2, "--plain"),
                sonde.run("console", "--script", "script"))) {
            run.succeeded();
            assertThat(run.out() + run.err())
                    .doesNotContain("WARNING", "warning]", "error]", "VM warning", "incubator");
        }
        Files.delete(link);
        assertThat(work.resolve("sonde-out/design.csv")).isNotEmptyFile();
        assertThat(work.resolve("a cache/sonde"))
                .isDirectoryContaining(file -> file.toFile().length() > 1_000_000);
        // Permissions do not bind root, who may be running this.
        assertThat(tree(home)).isEqualTo(before);
    }

    @Test
    void holdsWhatUsersAndPlugInAuthorsNeed() {
        String api = "api/sonde.api-" + System.getProperty("sonde.version");
        for (String file : List.of(
                "bin/sonde.cmd",
                "plugins/README.txt",
                "docs/console.md",
                "LICENSE",
                "examples/plug-ins/worst-case/pom.xml",
                api + ".jar",
                api + "-sources.jar",
                api + "-javadoc.jar")) {
            assertThat(home.resolve(file)).isNotEmptyFile();
        }
    }

    @Test
    void creditsBundledAndEmbeddedLibrariesWithTheirTexts() {
        Path licenses = home.resolve("licenses");

        assertThat(licenses.resolve("README.md"))
                .content()
                .containsPattern("org.apache.felix.framework.*lib/org.apache.felix.framework.jar")
                .containsPattern("ojalgo.*MIT.*bundles/sonde.linear-algebra.jar")
                .containsPattern("d3.*ISC.*bundles/sonde.report.jar")
                .containsPattern("world-atlas.*ISC.*Natural Earth.*bundles/sonde.report.jar")
                .doesNotContain("junit", "jspecify", "bndlib");
        assertThat(licenses.toFile().listFiles((folder, name) -> name.endsWith(".txt")))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text).content().containsIgnoringCase("warrant"));
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted().toList();
        }
    }
}
