package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;
import sonde.it.Running;
import sonde.it.Sonde;

/** When {@code ./sonde} builds, tried on a small checkout with a stand-in for Maven. */
class CheckoutScriptTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Sonde sonde;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String file :
                List.of("pom.xml", "bnd.bnd", "cnf/a", "api/src/main/A", "bundles/b/src/test/T", "launcher/pom.xml")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.createFile(checkout.resolve(file));
        }
        Files.copy(Folders.checkout("sonde"), checkout.resolve("sonde"), StandardCopyOption.COPY_ATTRIBUTES);
        Path maven =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("mvn"), """
                #!/bin/sh
                echo built | tee -a builds
                [ ! -f broken ] || exit 1
                sleep 0.2
                mkdir -p launcher/target/sonde/bin
                printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' >launcher/target/sonde/bin/sonde
                chmod +x launcher/target/sonde/bin/sonde
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(folder.resolve("bin/sonde"), Path.of("../a checkout/sonde"));
        sonde = Sonde.in(folder).startedBy(link).with("PATH", maven.getParent() + ":" + System.getenv("PATH"));
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    /** Puts the last build, and all else, in the past: file times are too coarse to order what follows at once. */
    private void age() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> paths = Files.walk(checkout)) {
            for (Path path : paths.toList()) {
                Files.setLastModifiedTime(path, past);
            }
        }
    }

    @Test
    void fourAtOnceBuildOnceAndPrintOnlyTheirResult() throws IOException {
        List<Running> four =
                Stream.generate(() -> sonde.start("a b", "*")).limit(4).toList();
        for (Running each : four) {
            assertThat(each.await().succeeded().out()).isEqualTo("[a b][*]");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainOnlyWhenSourcesChange() throws IOException {
        sonde.run().succeeded();
        age();
        Files.writeString(checkout.resolve("bundles/b/src/test/T"), "changed");
        sonde.run().succeeded();
        assertThat(builds()).isEqualTo(1);
        Files.writeString(checkout.resolve("api/src/main/A"), "changed");
        sonde.run().succeeded();
        assertThat(builds()).isEqualTo(2);
        age();
        Files.delete(checkout.resolve("api/src/main/A"));
        sonde.run().succeeded();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void survivesAFailedBuildAndTheLockOfADeadOne() throws IOException {
        Files.createFile(checkout.resolve("broken"));
        assertThat(sonde.run().failed(1, "built", "The build failed.").out()).isEmpty();
        Files.delete(checkout.resolve("broken"));
        Running dead = sonde.startedBy("true").start();
        dead.await();
        Files.createSymbolicLink(
                checkout.resolve("launcher/target/build.lock"),
                Path.of(String.valueOf(dead.handle().pid())));
        sonde.run().succeeded();
    }
}
