package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.text.table.TextTable;

/** A model that pyEMU's PstFrom set up, and MODFLOW 6's grids. */
class ModflowTest {
    private static final String DESIGN = "design --observations v.0.obs.csv --noise 0.1 --sensors 2 --plain ";
    private static final String GRID = DESIGN + "--pst v.pst --grid v.dis.grb --candidates ";
    private static final Path GRIDS = Folders.checkout("bundles/formats/modflow/src/test/resources");

    @TempDir
    Path folder;

    private Case study;

    @BeforeEach
    void copyTheExample() throws IOException {
        study = Case.of(folder, Folders.checkout("examples/valley").toString());
    }

    private void keepRows(Predicate<String> wanted) throws IOException {
        Files.write(
                folder.resolve("some.csv"),
                Files.readAllLines(folder.resolve("v.obs_data.csv")).stream()
                        .filter(line -> line.startsWith("obsnme") || wanted.test(line))
                        .toList());
    }

    private double[] numbers(String file, String column) {
        return study.column(file, column).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theExampleDrawsItsWellsInTheActiveArea() throws IOException {
        Finished run = study.run("design study.toml").succeeded();
        assertThat(run.err()).doesNotContain("Warning");
        assertThat(run.out()).contains("the 3 existing sensors");
        assertThat(folder.resolve("sonde-out/report.html")).content().contains("Active cells", "River");
        // FloPy's center of row 2, column 8.
        int well = study.column("design.csv", "sensor").indexOf("mw-0-1-7");
        assertThat(numbers("design.csv", "x")[well]).isCloseTo(512417.68, within(1e-2));
        assertThat(numbers("design.csv", "y")[well]).isCloseTo(4633238.14, within(1e-2));
    }

    @Test
    void anArraysRowsArePlacedByTheirCells() throws IOException {
        keepRows(line -> line.startsWith("oname:hds"));
        Finished run = study.run(GRID + "some.csv --existing *_i:1_j:7").succeeded();
        assertThat(run.out()).contains("the 4 existing sensors");
        int cell = study.column("design.csv", "sensor").indexOf("oname:hds_otype:arr_i:1_j:7");
        assertThat(Double.parseDouble(study.column("design.csv", "x").get(cell)))
                .isCloseTo(512417.68, within(1e-2));

        run = study.run(DESIGN + "--pst v.pst --candidates some.csv --existing *_i:1_j:7")
                .succeeded();
        assertThat(run.err()).contains("j and minus i serve as x and y");
        assertThat(Double.parseDouble(study.column("design.csv", "y").get(cell)))
                .isEqualTo(-1);
    }

    @Test
    void aColumnOfTimesIsOneSensorWithOrWithoutTheControlFile() throws IOException {
        study.run(GRID + "wells.csv").succeeded();
        List<String> sensors = study.column("design.csv", "sensor");
        double left = study.number("posterior_trace");
        keepRows(line -> line.startsWith("oname:hts"));
        for (String source : List.of("--pst v.pst", "--primary oname:fore*")) {
            study.run(DESIGN + source + " --candidates some.csv").succeeded();
            assertThat(study.column("design.csv", "sensor")).containsExactlyInAnyOrderElementsOf(sensors);
            assertThat(study.number("posterior_trace")).isCloseTo(left, within(1e-9 * left));
        }
    }

    @ParameterizedTest
    @CsvSource({"uneven.dis.grb, uneven-centers.csv", "triangles.disv.grb, triangles-centers.csv"})
    void cellsLieWhereFloPyPutsThem(String grid, String centers) throws IOException {
        TextTable expected = TextTable.read(GRIDS.resolve(centers), List.of("x"));
        List<String> cell = expected.has("cell") ? List.of("cell") : List.of("row", "column");
        List<TextTable.Row> active = expected.rows().stream()
                .filter(row -> !List.of("1,1", "1,2", "4,4").contains(row.text("row") + "," + row.text("column")))
                .toList();
        List<String> names =
                IntStream.range(0, active.size()).mapToObj(i -> "k" + i).toList();
        List<String> info = new ArrayList<>(List.of("parameter," + String.join(",", cell)));
        for (int i = 0; i < active.size(); i++) {
            info.add(names.get(i) + "," + cell.stream().map(active.get(i)::text).collect(Collectors.joining(",")));
        }
        Files.write(folder.resolve("info.csv"), info);
        Files.write(
                folder.resolve("cells.csv"),
                info.stream()
                        .map(line -> line.replace("parameter", "observation"))
                        .toList());
        Files.copy(GRIDS.resolve(grid), folder.resolve(grid));
        Files.write(folder.resolve("k.csv"), Case.noise(names, 20));
        study.run(
                        "design --parameters k.csv --observations k.csv --noise 1 --plain --parameter-info info.csv --candidates cells.csv --sensors "
                                + names.size() + " --grid " + grid)
                .succeeded();
        List<String> order = study.column("design.csv", "sensor");
        for (String axis : List.of("x", "y")) {
            double[] wanted =
                    active.stream().mapToDouble(row -> row.number(axis)).toArray();
            double[] sensors = numbers("design.csv", axis);
            assertThat(names.stream()
                            .mapToDouble(name -> sensors[order.indexOf(name)])
                            .toArray())
                    .containsExactly(wanted, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "row,column | 17,1 | row 17, column 1 is outside",
                "row,column | 0,1 | count from 1",
                "layer,row,column | 3,1,1 | has 2 layers of 16 rows and 12 columns",
                "k,i,j | 2,0,0 | k 2, i 0, j 0 is outside",
                "row,column | 1.5,1 | whole number",
                "row,column | 1, | both its row and its column",
                "row,i,column | 2,2,1 | another cell"
            })
    void aCellThatTheGridLacksIsNamed(String columns, String cell, String message) throws IOException {
        Files.writeString(folder.resolve("c.csv"), "well," + columns + "\nmw-1-1-1," + cell + "\n");
        study.run(GRID + "c.csv").failed(2, "line 2", message);
    }

    @Test
    void aSlipInAWellsNameGetsAHint() throws IOException {
        Files.writeString(folder.resolve("c.csv"), "well,row,column\nmw-1-1-1,2,2\nmv-1-13-9,14,10\n");
        study.run(GRID + "c.csv").failed(2, "line 3", "'mw-1-13-9'");
    }

    @Test
    void soIsAnInactiveOne() throws IOException {
        Files.copy(GRIDS.resolve("uneven.dis.grb"), folder.resolve("other.grb"));
        Case.of(folder, "p.csv", "o.csv");
        Files.writeString(folder.resolve("c.csv"), "well,row,column\nw1,2,2\nw2,4,4\n");
        study.run(
                        "design --parameters p.csv --observations o.csv --noise 1 --sensors 1 --grid other.grb --candidates c.csv")
                .failed(2, "line 3", "is inactive in");
    }
}
