package sonde.it.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sonde.it.sampling.ShellStudy.assertSameArrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Release;
import sonde.it.Sonde;
import sonde.it.fixture.ProbeJar;

/** Which changes of code stop a store from growing. */
class ResultsVersionTest {
    private static final String HEADER = "Sonde-Results-Version";

    @TempDir
    Path folder;

    private Finished sampleProbe(int samples) {
        return Sonde.in(folder).run("sample", "--model", "probe", "--plugins", "own", "--samples", samples);
    }

    /** A bundle with one package, which needs those of the others. */
    private void library(String name, String content, String... needs) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", name);
        headers.putValue("Export-Package", name);
        if (needs.length > 0) {
            headers.putValue("Import-Package", String.join(",", needs));
        }
        Path jar = Files.createDirectories(folder.resolve("own")).resolve(name + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(name + "/constants.txt"));
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aLibraryFarBeneathTheModelIsPartOfIt() throws IOException {
        library("physics", "g = 9.81");
        library("solver", "", "physics");
        new ProbeJar(folder, 1)
                .header("Import-Package", "sonde.api,sonde.api.design,sonde.api.model,solver")
                .write(folder.resolve("own/probe.jar"));
        sampleProbe(4).succeeded();
        library("physics", "g = 10");
        sampleProbe(6).failed(2, "another model", "the library physics");
        assertThat(ProbeJar.runs(folder)).hasSize(4);
    }

    @Test
    void aStatedVersionStandsInForTheCode() throws IOException {
        Path jar = folder.resolve("own/probe.jar");
        new ProbeJar(folder, 1).write(jar);
        sampleProbe(2).succeeded();
        new ProbeJar(folder, 2).header(HEADER, "0;other=1").write(jar);
        sampleProbe(3).succeeded();
        new ProbeJar(folder, 3).header(HEADER, "0;probe=1").write(jar);
        sampleProbe(4).failed(2, "results version 0 of probe", "results version 1 of probe");
        assertThat(ProbeJar.runs(folder)).containsExactly("1", "1", "2");
    }

    @Test
    void aReleasedStoreOfAProgramGrowsAndMergesWithANewShard() throws IOException {
        Release.V1_0_0.copyTo(folder);
        Sonde sonde = Sonde.in(folder);
        sonde.run("sample", "command.toml", "--samples", 20, "--out", "whole").succeeded();
        sonde.run("merge", "command-store", "whole", "--out", "merged").succeeded();
        Finished grown = sonde.run("sample", "command.toml", "--samples", 20, "--ensemble", "command-store");
        assertThat(grown.succeeded().out()).contains("Ran 4 realizations");
        assertThat(grown.err()).doesNotContain("Warning");
        assertSameArrays(folder.resolve("command-store"), folder.resolve("whole"));
        assertSameArrays(folder.resolve("merged"), folder.resolve("whole"));
    }

    /** If this fails, the bundle whose numbers have changed must raise the version of its results. */
    @Test
    void theBuiltInsThatContinueAReleasedStoreStillGiveItsNumbers() throws IOException {
        Release.V1_0_0.copyTo(folder);
        Sonde sonde = Sonde.in(folder);
        sonde.run("sample", "inflow.toml", "--ensemble", "darcy-store").succeeded();
        sonde.run("sample", "inflow.toml", "--ensemble", "again").succeeded();
        for (String array : List.of("parameters.npy", "observations.npy")) {
            assertThat(values(folder.resolve("again/" + array)))
                    .containsExactly(values(Release.V1_0_0.file("darcy-store/" + array)), within(1e-12));
        }
    }

    private static double[] values(Path array) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(array)).order(ByteOrder.LITTLE_ENDIAN);
        DoubleBuffer numbers = bytes.position(10 + bytes.getShort(8)).asDoubleBuffer();
        double[] values = new double[numbers.remaining()];
        numbers.get(values);
        return values;
    }
}
