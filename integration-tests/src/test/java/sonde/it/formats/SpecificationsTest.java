package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.format.LocatedTable;
import sonde.api.model.Observation;
import sonde.api.model.Point;
import sonde.it.Finished;
import sonde.text.GeoJson;

/** Files that are sound by their specifications, and were once misread. */
class SpecificationsTest {
    private static final String DESIGN = "design --parameters p.csv --noise 0.5 --plain --sensors 2 --observations ";

    @TempDir
    Path folder;

    private final Samples samples = new Samples();

    private Case study(String name) throws IOException {
        return Case.of(folder, "p.csv", "o.csv", name);
    }

    private LocatedTable read(String path) {
        return samples.read(Case.FOLDER.resolve(path).toString());
    }

    @Test
    void formulasThatWereNeverComputedAreNoCosts() throws IOException {
        study("xlsx-formula-zero")
                .run(DESIGN + "o.csv --candidates c.xlsx --budget 3000")
                .failed(2, "cell C2: the formulas were never computed");
    }

    @Test
    void aNameMayLookLikeAnEscape() {
        assertThat(read("xlsx-escape/o.xlsx").numbers().columnNames()).contains("h_x0200_y0020");
    }

    @Test
    void hiddenRowsAreNoted() throws IOException {
        Finished run =
                study("xlsx-hidden").run(DESIGN + "o.csv --candidates s.xlsx").succeeded();
        assertThat(run.err()).containsOnlyOnce("has 3 hidden rows");
    }

    @Test
    void radiansBecomeDegrees() throws IOException {
        study("radians").run(DESIGN + "o.nc --write geojson --existing ncells1").succeeded();
        assertThat(GeoJson.read(folder.resolve("sonde-out/design.geojson"))
                        .features()
                        .get(0)
                        .points())
                .containsExactly(new Point(20, 50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"aux-time", "dsg-incomplete"})
    void timesNeedNotBeNamedLikeTheirDimension(String name) {
        List<Observation> columns = read(name + "/o.nc").columns();
        assertThat(columns.stream().map(Observation::sensor).distinct()).containsExactly("w1", "w2", "w3", "w4");
        assertThat(columns.stream().map(Observation::name))
                .hasSize(12)
                .startsWith("w1@2020-01-01", "w1@2020-01-02", "w1@2020-01-03");
    }

    @Test
    void chainsAndDrawsBothNumberRuns() throws IOException {
        assertThat(read("chains/o.nc#k").numbers().values().toArray())
                .isDeepEqualTo(read("p.csv").numbers().values().toArray());
        Case study = study("chains");
        study.run("design --parameters o.nc#k --observations o.nc#head --noise 0.5 --plain --sensors 2")
                .succeeded();
        assertThat(study.number("realizations", "used")).isEqualTo(30);
        assertThat(study.column("posterior.csv", "parameter")).containsExactly("a", "b", "c");
    }

    @Test
    void numberedWellsKeepTheirNumbers() throws IOException {
        study("ids-shifted").run(DESIGN + "o.nc --candidates c.csv").succeeded();
        assertThat(read("ids-shifted/o.nc").numbers().columnNames())
                .containsExactly("well1", "well2", "well3", "well4");
    }

    @Test
    void aFileMayNameItsOwnRun() throws IOException {
        Case study = study("member-files");
        study.run(DESIGN + "run_*.nc").succeeded();
        assertThat(study.number("realizations", "used")).isEqualTo(30);
        assertThat(study.column("design.csv", "sensor")).hasSize(2).allMatch(name -> name.matches("w[1-4]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"o4.nc", "o5.nc"})
    void bytesHaveNoDefaultFillValue(String file) {
        assertThat(read("ubyte/" + file).numbers().values().toArray()[0][0]).isEqualTo(255);
    }

    @Test
    void placesMayBeRepeatedAtEachTime() {
        assertThat(read("wrf/o.nc").columns().stream().map(Observation::place).distinct())
                .containsExactly(new Point(10, 50), new Point(11, 50), new Point(10, 51), new Point(11, 51));
    }

    @Test
    void placesMayLieInAnotherGroup() {
        assertThat(read("group-path/o.nc").columns().stream().map(Observation::place))
                .startsWith(new Point(10, 50), new Point(20, 50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c.geojson", "compound.geojson"})
    void everyGeographicSystemIsInDegrees(String file) throws IOException {
        Case study = study("crs-6706");
        study.run(DESIGN + "o.csv --min-distance 0.25 --candidates wgs.geojson").succeeded();
        List<String> expected = study.column("design.csv", "sensor");
        study.run(DESIGN + "o.csv --min-distance 0.25 --candidates " + file).succeeded();
        assertThat(study.column("design.csv", "sensor"))
                .isEqualTo(expected)
                .isNotEqualTo(List.of("w1", "w4"))
                .isNotEqualTo(List.of("w4", "w1"));
    }

    @Test
    void anEmptyPointIsNoPlace() throws IOException {
        Case study = study("geojson-odd");
        study.run(DESIGN + "o.csv --candidates empty.geojson --existing w2").succeeded();
        assertThat(study.column("design.csv", "x")).first().isEqualTo("");
    }

    /** Runs as ERT leaves them, with these lines before and after two numbers. */
    private Finished designFromLists(String before, String after) throws IOException {
        Case study = Case.of(folder, "o.csv");
        double[][] values = read("p.csv").numbers().values().toArray();
        List<String> names = read("p.csv").numbers().rowNames();
        for (int i = 0; i < values.length; i++) {
            Path run = Files.createDirectories(folder.resolve("realization-" + (names.isEmpty() ? i : names.get(i))));
            Files.writeString(
                    run.resolve("parameters.txt"),
                    String.format(
                            Locale.ROOT,
                            before + "FAULT:MULT %1$.6g\nOWC:NORTH %3$.6g\n" + after,
                            Math.pow(10, values[i][0]),
                            values[i][0],
                            values[i][1]));
        }
        return study.run(
                "design --parameters realization-*/parameters.txt --observations o.csv --noise 0.5 --sensors 1 --plain");
    }

    @Test
    void wordsAmongARunsValuesAreLeftOut() throws IOException {
        Finished run = designFromLists("SENSNAME mc\n", "RELPERM:MODEL low\n").succeeded();
        assertThat(run.err()).containsOnlyOnce("are left out: 'SENSNAME', 'RELPERM:MODEL'");
        assertThat(new Case(folder).column("posterior.csv", "parameter")).containsExactly("FAULT:MULT", "OWC:NORTH");
        designFromLists("", "RELPERM:MODEL low\nOWC:SOUTH 16o3\n").failed(2, "'16o3' is not a number");
    }

    @Test
    void aLogarithmBesideItsParameterCountsTwice() throws IOException {
        assertThat(designFromLists("", "LOG10_FAULT:MULT %2$.6g\n").succeeded().err())
                .contains("'LOG10_FAULT:MULT' is the logarithm of 'FAULT:MULT'");
        assertThat(designFromLists("", "").succeeded().err()).doesNotContain("logarithm of");
    }

    @ParameterizedTest
    @CsvSource({"part2.nc, false", "restart.nc, true"})
    void filesMayShareATime(String second, boolean repeats) throws IOException {
        Case study = study("time-split");
        Finished run = study.run(DESIGN.replace("sensors 2", "sensors 4") + "part1.nc --observations " + second);
        assertThat(run.succeeded().err().contains("which count once")).isEqualTo(repeats);
        assertThat(study.column("design.csv", "sensor")).containsExactlyInAnyOrder("w1", "w2", "w3", "w4");
    }

    @Test
    void membersStackWithTimes() throws IOException {
        Case study = study("member-time");
        study.run("design --snapshots records.nc --sensors 2 --plain --search exhaustive")
                .succeeded();
        assertThat(study.column("design.csv", "sensor")).containsExactlyInAnyOrder("alder", "dale");
        assertThat(study.number("posterior_trace")).isCloseTo(2.311, within(5e-4));
    }
}
