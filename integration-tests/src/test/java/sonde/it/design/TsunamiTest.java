package sonde.it.design;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Folders;
import sonde.it.Sonde;
import sonde.text.table.TextTable;

class TsunamiTest {
    private static final Path EXAMPLE = Folders.checkout("examples/tsunami.toml");

    /** Readings by GeoClaw 5.13.1 on cells of 30 arcsec, with what it was given but for the sea floor. */
    private static final Path GEOCLAW = Folders.checkout("integration-tests/src/test/resources/geoclaw");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"buried, 120, 0.06", "buried, 60, 0.03", "surface, 120, 0.10", "surface, 60, 0.07"})
    void matchesGeoClawOnItsFinestGrid(String rupture, int arcsec, double tolerance) throws IOException {
        Path floor = Folders.shared("reference/geoclaw/bathymetry.tt3");

        assertThat(differenceFromGeoClaw(rupture, arcsec, floor)).isLessThan(tolerance);
    }

    /** GeoClaw's sea floor may not be copied. The example's is five times coarser, which adds to the difference. */
    @ParameterizedTest
    @ValueSource(strings = {"buried", "surface"})
    void isNearGeoClawOnTheExamplesSeaFloor(String rupture) throws IOException {
        Path floor = Folders.checkout("examples/tsunami/etopo5-japan-trench.asc");

        assertThat(differenceFromGeoClaw(rupture, 60, floor)).isLessThan(0.06);
    }

    /** The relative L2 norm. */
    private double differenceFromGeoClaw(String rupture, int arcsec, Path floor) throws IOException {
        Path fault = GEOCLAW.resolve(rupture + "/fault.csv");
        Study study = Study.ofExample(folder, "tsunami");
        study.run(
                        "simulate",
                        "--parameters=" + ruptureOf(fault),
                        "--set=model.bathymetry=" + floor,
                        "--set=model.fault=" + fault,
                        "--set=model.gauges=" + GEOCLAW.resolve("gauges.csv"),
                        "--set=model.cell-arcsec=" + arcsec)
                .succeeded();

        TextTable.Row simulated =
                rows(study.out("observations.csv"), "realization").get(0);
        double error = 0;
        double norm = 0;
        for (TextTable.Row row : rows(GEOCLAW.resolve(rupture + "/readings_30sec.csv"), "gauge")) {
            error += Math.pow(simulated.number(row.text("gauge") + "_t" + row.text("t_s")) - row.number("dh_m"), 2);
            norm += Math.pow(row.number("dh_m"), 2);
        }
        return Math.sqrt(error / norm);
    }

    private Path ruptureOf(Path fault) throws IOException {
        List<TextTable.Row> patches = rows(fault, "id");
        String names = patches.stream()
                .map(row -> "slip_" + row.text("id") + ",rake_" + row.text("id"))
                .collect(joining(","));
        String values = patches.stream()
                .map(row -> row.text("slip_m") + "," + row.text("rake_deg"))
                .collect(joining(","));
        return Files.write(folder.resolve("rupture.csv"), List.of(names, values));
    }

    private static List<TextTable.Row> rows(Path file, String firstColumn) {
        return TextTable.read(file, List.of(firstColumn)).rows();
    }

    @Test
    void theAwareDesignBeatsTheUnawareOneOnFreshRuptures() {
        Study study = Study.ofExample(folder, "tsunami");
        study.run("design", "--plain", "--out=aware").succeeded();
        study.run("design", "--plain", "--surrogate=linearized-swe", "--estimator=surrogate-only", "--out=unaware")
                .succeeded();
        Tree result = study.result(
                "compare",
                "--plain",
                "--samples=1000",
                "--seed=2",
                "--design=aware/design.csv",
                "--design=unaware/design.csv");

        assertThat(result.get("realizations").number("used")).isEqualTo(1000);
        assertThat(result.get("designs").each("name").texts()).containsExactly("aware", "unaware");
        List<double[]> traces = result.get("designs").items().stream()
                .map(design -> design.get("sensors").each("trace").numbers())
                .toList();
        for (int sensors : new int[] {5, 13, 20}) {
            assertThat(traces.get(0)[sensors - 1]).isLessThan(traces.get(1)[sensors - 1]);
        }
    }

    @Test
    void theSurrogateWorksWithoutTheNonlinearBundle() throws IOException {
        Sonde reduced = Sonde.in(folder).without("sonde.shallow-water");

        designUnaware(reduced, "reduced");
        designUnaware(Sonde.in(folder), "whole");
        assertThat(folder.resolve("reduced/design.csv")).hasSameBinaryContentAs(folder.resolve("whole/design.csv"));
        reduced.run("design", EXAMPLE).failed(2, "shallow-water");
    }

    private static void designUnaware(Sonde sonde, String out) {
        sonde.run(
                        "design",
                        EXAMPLE,
                        "--surrogate=linearized-swe",
                        "--estimator=surrogate-only",
                        "--sensors=5",
                        "--out",
                        out)
                .succeeded();
    }
}
