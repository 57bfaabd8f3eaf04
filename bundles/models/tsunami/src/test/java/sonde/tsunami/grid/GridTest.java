package sonde.tsunami.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.tsunami.Fixtures;

class GridTest {
    private static final String HEADER =
            "ncols 3\nnrows 2\nxllcenter -10.5\nyllcenter 20\ncellsize 0.5\nnodata_value -99999\n";
    private static final String VALUES = "-1.5 -2 -99999\n-40 -50 60\n";
    private static final String CLEAN = HEADER + VALUES;

    @TempDir
    Path folder;

    private Grid read(String text) {
        return Grid.read(Fixtures.write(folder.resolve("grid.asc"), text));
    }

    private static void assertClean(Grid grid) {
        assertThat(grid.mesh()).isEqualTo(new Mesh(new Axis(-10.75, 0.5, 3), new Axis(19.75, 0.5, 2)));
        assertThat(grid.values()).containsExactly(new double[] {-40, -50, 60, -1.5, -2, Double.NaN}, within(0.0));
    }

    static Stream<String> forms() {
        return Stream.of(
                CLEAN,
                "3 ncols\n2 nrows\n-10.5 xlower\n20 ylower\n0.5 0.5 cellsize\n-99999. nodata_value\n" + VALUES,
                "3 mx\n2 my\n-10.5 xll\n20 yll\n5.0D-01 cellsize in degrees\n-99999 nodataval\n" + VALUES,
                "NROWS 2\nNCOLS 3.0\nXLLCORNER -10.75\nYLLCORNER 19.75\nDX .5\nDY .5\nNODATA_value -99999\n" + VALUES,
                HEADER + "-.150E+01\n-2\n-99999\n-4.0d1\n-50\n+60",
                HEADER + "-1.5 -2 -99999 -40\n-50 60\n\n\u001a",
                HEADER + "-1.5 -2 NA\n−40 -50 60\n",
                CLEAN.replace("-99999", "nan"),
                CLEAN.replace("nodata_value -99999\n", "").replace("-99999", "-9999"),
                CLEAN.replace("nodata_value -99999\n", "").replace("-99999", "NaN"),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "  \n\n  "),
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', '\u00a0'),
                CLEAN.replace(" ", ",").replace("\n", ",,\n"),
                CLEAN.replace('.', ','),
                CLEAN.replace('.', ',').replace(' ', ';'),
                HEADER.replace(" ", " = ") + VALUES,
                "Depths off the coast, 2011\n# ncols 7\n" + HEADER + "# north first\n" + VALUES);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsEveryFormAlike(String text) {
        assertClean(read(text));
    }

    @Test
    void readsEveryEncodingAlike() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        for (byte[] bytes : List.of(
                ("\ufeff" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(UTF_16),
                CLEAN.getBytes(UTF_16LE),
                ("Côte, 0.5°\n" + CLEAN).getBytes(ISO_8859_1),
                zipped.toByteArray())) {
            assertClean(Grid.read(Files.write(folder.resolve("grid"), bytes)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gdal_label_first_xllcorner.asc,  5,  5, 440750,      3750150,     60,         132",
        "gdal_nodata_nan.asc,             3,  2, 0.5,         0.5,         1,          1",
        "generated_dx_dy_one_line.tt3,    5,  4, 143,         38,          0.03333333, -1839",
        "generated_xllcenter.asc,         5,  4, 143,         38,          0.01666667, -1839",
        "generated_xllcorner.asc,         5,  4, 143,         38,          0.01666667, -1839",
        "geoclaw_topotype2_kahului.tt2,  65, 46, 203.5190432, 20.8900875,  0.00028034, 11.339",
        "geoclaw_value_first_xlower.tt3,  7,  4, -125,        48,          0.16666667, -110",
        "landlab_five_line_header.asc,    3,  4, 6,           7,           10,         9"
    })
    void readsWhatOtherProgramsWrite(String name, int columns, int rows, double x, double y, double dy, double first) {
        Grid grid = Grid.read(Fixtures.shared("data/grid-headers/" + name));
        Point southWest = grid.mesh().centre(0);
        assertThat(List.of(grid.mesh().columns(), grid.mesh().rows())).containsExactly(columns, rows);
        assertThat(new double[] {
                    southWest.x(), southWest.y(), grid.mesh().latitudes().step(), grid.values()[0]
                })
                .containsExactly(new double[] {x, y, dy, first}, within(1e-7));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("lon,lat,z\n1,2,3\n", "A grid starts with"),
                arguments(HEADER, "ends after 0"),
                arguments(HEADER + "1 2 3\n4 5\n", "ends after 5"),
                arguments(CLEAN + "7\n", "line 9 goes beyond"),
                arguments(HEADER + "1 2\n3 4\n5 6\n", "swapped"),
                arguments(HEADER + "-1,839 2 3\n4 5 6\n", "Commas separate values"),
                arguments(HEADER.replace('.', ',') + "-1.839 2 3\n4 5 6\n", "line 7: the header has decimal commas"),
                arguments(HEADER + "1 2 3\n4 deep 6\n", "line 8: value 2 must be a number, but is 'deep'"),
                arguments(CLEAN.replace("nrows 2", "nrows 2000000000"), "claims 3 x 2,000,000,000 values"),
                arguments(CLEAN.replace("nrows 2", "nrows 9e18"), "line 2: 'nrows' must be a whole number"),
                arguments(CLEAN.replace("nrows 2", "nrows -2"), "'nrows' must be a whole number"),
                arguments(CLEAN.replace("nrows 2", "nrows 2.5"), "'nrows' must be a whole number"),
                arguments(CLEAN.replace("nrows 2", "nrows"), "needs one number"),
                arguments(CLEAN.replace("nrows 2", "ncols 2"), "repeats what line 1 gives"),
                arguments(CLEAN.replace("cellsize 0.5", "cellsize 0"), "'cellsize' must be a positive size"),
                arguments(CLEAN.replace("cellsize", "cellsise"), "line 5: 'cellsise' is neither"),
                arguments(CLEAN.replace("yllcenter 20", "yllcenter nan"), "'yllcenter' must be a coordinate"),
                arguments(CLEAN.replace("yllcenter 20\n", ""), "no 'yllcorner'"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesWhatIsWrong(String text, String complaint) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("grid.asc", complaint);
    }

    @Test
    void damagedFilesGiveAGridOrAClearError() throws IOException {
        List<String> forms = forms().toList();
        List<String> scraps =
                List.of("9", "99999999", "e308", "-", ",", ".", "\n", " ", "\0", "inf", "dy 1\n", "#", "ÿ");
        Random random = new Random(3);
        int read = 0;
        int trials = 3000;
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(forms.get(random.nextInt(forms.size())));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        random.nextBoolean() ? "" : scraps.get(random.nextInt(scraps.size())));
            }
            Path file = Files.write(folder.resolve("grid.asc"), text.toString().getBytes(ISO_8859_1));
            try {
                Grid grid = Grid.read(file);
                assertThat(grid.values()).hasSize(grid.mesh().size());
                assertThat(Bathymetry.read(file).means(grid.mesh())).doesNotContain(Double.NaN);
                read++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("grid.asc");
                read += e.getMessage().contains("has a hole") ? 1 : 0;
            }
        }
        assertThat(read).isBetween(trials / 20, trials - trials / 20);
    }
}
