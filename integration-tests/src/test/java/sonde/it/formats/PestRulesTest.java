package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.Monitor;
import sonde.it.Folders;
import sonde.pest.control.PestCase;

/** Each model prints its parameters a and b, which its instructions should read as h1 and h2. */
@DisabledOnOs(OS.WINDOWS)
class PestRulesTest {
    private static final String SAMPLE = "sample --pst case.pst --ensemble runs --samples ";

    @TempDir
    Path folder;

    private double[][] stored(String name) {
        return new Samples()
                .read(folder.resolve("runs/" + name + ".npy").toString())
                .numbers()
                .values()
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"w-comma", "dum-marker", "advance-marker"})
    void instructionsReadWhatPestPlusPlusDoes(String name) throws IOException {
        Case.of(folder, "pest", name).run(SAMPLE + 2).succeeded();
        assertThat(stored("observations")[1]).containsExactly(stored("parameters")[1], within(1e-9));
    }

    @Test
    void aFileInTheModelsFolderIsNotPests() throws IOException {
        Case.of(folder, "pest", "rst-subfolder").run(SAMPLE + 2).succeeded();
        assertThat(stored("observations")[1][0]).isEqualTo(500);
    }

    @Test
    void drawsMayLeaveTheBounds() throws IOException {
        Case.of(folder, "pest", "no-bounds").run(SAMPLE + 20).succeeded();
        assertThat(Arrays.stream(stored("parameters")).map(row -> row[0]))
                .doesNotContain(8.0, 12.0)
                .anyMatch(a -> a < 8)
                .anyMatch(a -> a > 12);
    }

    @Test
    void aStandardDeviationOfZeroIsNone() throws IOException {
        Case.of(folder, "pest", "sd-zero", "sd-zero-obs");
        PestCase control = PestCase.read(folder.resolve("case.pst"));
        assertThat(control.prior(Monitor.SILENT).toArray()[0][0]).isEqualTo(1);
        assertThat(control.noise(Monitor.SILENT).names()).isEmpty();
    }

    /** With four runs that release 1.1.0 stored. */
    private Case released(String name) throws IOException {
        Folders.copy(Folders.checkout("integration-tests/release/1.1.0/pest-stores/" + name), folder.resolve("runs"));
        return Case.of(folder, "pest", name);
    }

    @ParameterizedTest
    @CsvSource({
        "w-comma, for 'h1' where 4.0 is stored",
        "dum-marker, for 'h1' where 1.0 is stored",
        "rst-subfolder, gives 500.0 for 'h1'",
        "no-bounds, ies_enforce_bounds",
        "sd-zero, prior was"
    })
    void aStoreThatWasMisreadIsNotContinued(String name, String cause) throws IOException {
        Case study = released(name);
        byte[] before = Files.readAllBytes(folder.resolve("runs/runs.bin"));
        study.run(SAMPLE + 6).failed(2, cause);
        study.run(SAMPLE + 4).failed(2, cause);
        assertThat(folder.resolve("runs/runs.bin")).hasBinaryContent(before);
    }

    @Test
    void anyOtherStoreIs() throws IOException {
        assertThat(released("pest").run(SAMPLE + 6).succeeded().err())
                .contains("holds 4 of the 6")
                .doesNotContain("again");
    }

    @Test
    void oneThatMightHaveBeenIsCheckedOnce() throws IOException {
        Case study = released("w-spaces");
        assertThat(study.run(SAMPLE + 6).succeeded().err())
                .contains("r0 is run again", "holds 4 of the 6")
                .doesNotContain("Warning");
        assertThat(study.run(SAMPLE + 7).succeeded().err()).doesNotContain("again");
    }
}
