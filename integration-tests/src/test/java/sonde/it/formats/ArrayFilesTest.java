package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableRequest.RowKind;
import sonde.api.model.Observation;
import sonde.api.model.Point;

/** In every file, cell (r, t, s) is 100 r + t + s / 100, and (1, 2, 3) is missing. */
class ArrayFilesTest {
    private static final List<String> WELLS = List.of("w01", "w02", "Süd-3", "well four");

    private final Samples samples = new Samples();

    /** @param names the pattern of the columns' names, from the well's name (1) or number (2), and time (3) or day (4) */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "%1$s@2020-01-%4$02d | cdf1.nc cdf2.nc xarray4.nc xarray4-default.nc xarray4-classic-model.nc"
                        + " xarray4-two-unlimited.nc | head packed",
                "station%2$d@%3$d | cdf5.nc | head",
                "station%2$d@%3$d | odd4.nc | big_endian posterior/head",
                "dim1_%3$d_%1$s | h5py.h5 | contiguous head lzf middle_unlimited one_unlimited two_unlimited",
                "dim1_%3$d_%1$s | h5py-latest.h5 | contiguous head lzf one_unlimited two_unlimited",
                "dim1_%3$d_%1$s | v5.mat v7.mat more/named73.mat | head",
                "%1$s@%3$d | more/nested.mat | runs.head(run,time,well)",
                "dim1_%3$d_dim2_%2$d | v73.mat | head",
                "well%2$d@%3$d | more/fortran.npy | (run,time,well)",
                "well%2$d@%3$d | more/cube.npz | head(well,time,run)"
            })
    void everyCellIsRead(String names, String files, String variables) {
        for (String file : files.split(" ", -1)) {
            for (String variable : variables.split(" ", -1)) {
                assertCube(file + "#" + variable, names, Set.of());
            }
        }
        assertThat(samples.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"more/gaps.h5#fixed", "more/gaps.h5#roomy", "more/gaps.h5#summed"})
    void aRunThatWasNeverWrittenIsMissing(String path) {
        assertCube(path, "dim1_%3$d_dim2_%2$d", Set.of(3));
    }

    @Test
    void narrowTypesKeepTheirValues() {
        assertThat(samples.read("v5.mat#single").numbers().values().toArray()[1])
                .containsExactly(new double[] {100, 100.01, 100.02, 100.03}, within(1e-4));
        assertThat(samples.read("odd4.nc#unsigned", RowKind.TIME, "")
                        .numbers()
                        .values()
                        .toArray()[9])
                .containsOnly(60_000);
    }

    @Test
    void runsThatNetCdfNeverWroteAreMissing() {
        assertCube("odd4.nc#head", "station%2$d@%3$d", Set.of(3, 4));
        assertCube("odd4.nc#short", "station%2$d@%3$d", Set.of(3, 4, 5));
    }

    @Test
    void zerosThatMayNeverHaveBeenWrittenAreWarnedOf() {
        samples.read("more/gaps.h5#zeros");
        assertThat(samples.warnings).singleElement().asString().contains("zero throughout, counted from 0: 5.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "szip4.nc | the filter szip",
                "h5py.h5#scaleoffset | the filter scaleoffset",
                "h5py-latest.h5#scaleoffset | the filter scaleoffset",
                "h5py-latest.h5#middle_unlimited | unlimited dimension that is not its first",
                "more/gaps.h5#growing | chunks that were never written",
                "more/gaps.h5#vast | 200 times the size of its file",
                "v7.mat#sp | a sparse matrix",
                "v5.mat#names | holds text",
                "more/nested.mat#z | complex numbers",
                "cdf1.nc | 'head' (realization 6, time 10, station 4), 'packed' (realization 6, time 10, station 4), 'k'",
                "xarray4.nc#haed | xarray4.nc#head",
                "odd4.nc#never | does not show which dimension numbers the realizations",
                "v5.mat#head(a,b) | has 3 dimensions"
            })
    void whatCannotBeReadIsRefusedByName(String path, String cause) {
        assertThatThrownBy(() -> samples.read(path))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aVariableThatWasNeverWrittenIsRefused() {
        assertThatThrownBy(() -> samples.read("odd4.nc#never", RowKind.TIME, ""))
                .hasMessageContaining("has no values");
    }

    @ParameterizedTest
    @CsvSource({"cdf1.nc", "xarray4.nc", "v5.mat", "v7.mat", "v73.mat"})
    void aTruncatedFileIsRefused(String name, @TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Samples.FOLDER.resolve(name));
        Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * 2 / 3));
        assertThatThrownBy(() -> samples.read(cut + "#head")).hasMessageContaining("truncated");
    }

    @Test
    void aGridIsPlacedAndItsMaskCostsOneNote() {
        LocatedTable table = samples.read("more/ocean.nc");
        assertThat(table.geographic()).isTrue();
        assertThat(table.columns())
                .hasSize(30)
                .contains(new Observation(
                        "lat-10.1_lon350@2001-02-30", "lat-10.1_lon350", OptionalDouble.empty(), new Point(350, -10.1)))
                .contains(new Observation(
                        "lat0_lon370@2001-03-01", "lat0_lon370", OptionalDouble.empty(), new Point(10, 0)));
        assertThat(table.numbers()
                        .values()
                        .toArray()[5][table.numbers().columnNames().indexOf("lat0_lon370@2001-03-01")])
                .isEqualTo(504.03);
        assertThat(samples.notes)
                .filteredOn(note -> note.contains("masked"))
                .singleElement()
                .asString()
                .startsWith("10 of the 40");
    }

    @Test
    void timesAndMembersTogetherMakeTheRowsOfRecords() {
        for (String file : List.of(
                "xarray4.nc#head",
                "cdf1.nc#head",
                "more/cube.npz#head(well,time,run)",
                "more/fortran.npy#(run,time,well)")) {
            double[][] values =
                    samples.read(file, RowKind.TIME, "").numbers().values().toArray();
            assertThat(values).hasDimensions(60, 4);
            for (int row = 0; row < 60; row++) {
                assertThat(values[row][1]).as(file).isCloseTo(100 * (row % 6) + row / 6 + 0.01, within(1e-12));
            }
        }
        NumericTable table = samples.read("xarray4.nc#head", RowKind.TIME, "").numbers();
        assertThat(table.rowNames()).startsWith("2020-01-01#0", "2020-01-01#1").endsWith("2020-01-10#5");
        assertThat(table.columnNames()).isEqualTo(WELLS);
    }

    @ParameterizedTest
    @CsvSource({"more/incomplete.nc", "more/contiguous.nc", "more/indexed.nc"})
    void eachStationMayHaveItsOwnTimes(String file) {
        LocatedTable runs = samples.read(file + "#head");
        List<String> names = List.of("a@2020-01-01", "a@2020-01-02", "a@2020-01-04", "b@2020-01-02", "b@2020-01-03");
        assertThat(runs.numbers().columnNames()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(names.stream()
                        .map(name -> runs.numbers()
                                .values()
                                .toArray()[1][runs.numbers().columnNames().indexOf(name)]))
                .containsExactly(100.0, 101.0, 103.0, 111.0, 112.0);
        assertThat(runs.columns())
                .contains(new Observation("b@2020-01-03", "b", OptionalDouble.empty(), new Point(20, 51)));
        assertThat(runs.units()).hasSize(5).containsOnly("m");

        NumericTable records = samples.read(file + "#record", RowKind.TIME, "").numbers();
        assertThat(records.rowNames()).containsExactly("2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04");
        assertThat(records.columnNames()).containsExactly("a", "b");
        assertThat(Arrays.deepToString(records.values().toArray()))
                .isEqualTo("[[0.0, NaN], [1.0, 11.0], [NaN, 12.0], [3.0, NaN]]");
        NumericTable members = samples.read(file + "#head", RowKind.TIME, "").numbers();
        assertThat(members.values().toArray()[members.rowNames().indexOf("2020-01-02#1")])
                .containsExactly(101, 111);
    }

    @Test
    void placesAreWhatTheirAttributesSay() {
        // The group has its own 'site', which the root's coordinate does not label.
        assertThat(samples.read("more/places.nc#mesh/head").columns())
                .endsWith(new Observation("site1", "site1", OptionalDouble.empty(), new Point(45, 45)));
        assertThat(samples.read("more/places.nc#rotated/head").geographic()).isFalse();
        assertThat(samples.read("more/places.nc#drifting/head").columns()).allMatch(column -> column.place() == null);
        assertThat(samples.notes).anyMatch(note -> note.contains("'drifting/lon' changes with the time or the run"));
    }

    @Test
    void theUserCanNameTheRows() {
        assertThat(samples.read("cdf1.nc#head", RowKind.REALIZATION, "Station")
                        .numbers()
                        .rowNames())
                .isEqualTo(WELLS);
        assertThat(samples.read("cdf1.nc#head", RowKind.REALIZATION, "station, realization")
                        .numbers()
                        .values()
                        .toArray()[6 + 2][3])
                .isEqualTo(203.01);
        assertThat(samples.read("v7.mat#single", RowKind.REALIZATION, "dim1")
                        .numbers()
                        .values()
                        .rows())
                .isEqualTo(4);
    }

    @Test
    void severalVariablesStandSideBySide() {
        NumericTable table = samples.read("xarray4.nc#k,head").numbers();
        assertThat(table.columnNames()).hasSize(41).startsWith("k", "head:w01@2020-01-01");
        assertThat(table.values().toArray()[2][2]).isEqualTo(200.01);
    }

    private void assertCube(String path, String names, Set<Integer> missingRuns) {
        NumericTable table = samples.read(path).numbers();
        double[][] values = table.values().toArray();
        assertThat(values).as(path).hasDimensions(6, 40);
        double tolerance = path.matches(".*(packed|big_endian)") ? 1e-4 : 1e-12;
        for (int cell = 0; cell < 240; cell++) {
            int r = cell / 40;
            int t = cell / 4 % 10;
            int s = cell % 4;
            String name = String.format(Locale.ROOT, names, WELLS.get(s), s, t, t + 1);
            assertThat(table.columnNames()).as(path).contains(name);
            double value = values[r][table.columnNames().indexOf(name)];
            if (missingRuns.contains(r) || (r == 1 && t == 2 && s == 3)) {
                assertThat(value).as("%s, run %d, %s", path, r, name).isNaN();
            } else {
                assertThat(value)
                        .as("%s, run %d, %s", path, r, name)
                        .isCloseTo(100 * r + t + s / 100.0, within(tolerance));
            }
        }
    }
}
