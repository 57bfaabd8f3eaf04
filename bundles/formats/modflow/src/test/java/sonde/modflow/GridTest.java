package sonde.modflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.Point;

/** MODFLOW 6.8.1 wrote both grids. */
class GridTest {
    private static final Path FOLDER = Path.of("src/test/resources");
    private static final Path UNEVEN = FOLDER.resolve("uneven.dis.grb");

    @TempDir
    Path folder;

    @Test
    void theActiveAreaHasItsNotchAndItsHole() {
        // The columns are 867 wide and the rows 728 high. Two cells of the first row and one of the fourth are
        // inactive.
        double[] areas = Grid.read(UNEVEN).activeArea().stream()
                .mapToDouble(GridTest::area)
                .sorted()
                .toArray();
        assertThat(areas).containsExactly(new double[] {192 * 179, 867 * 728 - (115 + 121) * 191}, within(1e-2));
    }

    @Test
    void trianglesHaveOneOutline() {
        Grid grid = Grid.read(FOLDER.resolve("triangles.disv.grb"));
        double cells = IntStream.range(0, 20)
                .mapToDouble(cell -> area(grid.mesh().corners(cell)))
                .sum();
        assertThat(grid.activeArea()).hasSize(1);
        assertThat(area(grid.activeArea().get(0))).isCloseTo(cells, within(1e-6));
    }

    private static double area(List<Point> ring) {
        return Math.abs(IntStream.range(1, ring.size())
                .mapToDouble(i -> (ring.get(i).x() - ring.get(i - 1).x())
                        * (ring.get(i).y() + ring.get(i - 1).y())
                        / 2)
                .sum());
    }

    private Grid changed(UnaryOperator<String> change) throws IOException {
        String content = change.apply(Files.readString(UNEVEN, StandardCharsets.ISO_8859_1));
        return Grid.read(Files.writeString(folder.resolve("x.grb"), content, StandardCharsets.ISO_8859_1));
    }

    @Test
    void otherVariablesAndCommentsArePassedOver() throws IOException {
        String lines = String.format("%-99s\n%-99s\n", "# A comment", "CRS CHARACTER NDIM 1 10");
        Grid later = changed(old -> old.substring(0, 200).replace("NTXT 16", "NTXT 18") + lines
                + old.substring(200, 1800) + "EPSG:32614" + old.substring(1800));
        assertThat(later.center(41)).isEqualTo(Grid.read(UNEVEN).center(41));
    }

    @Test
    void whatIsNotReadIsNamed() {
        assertThatThrownBy(() -> changed(old -> old.replace("GRID DIS ", "GRID DISU")))
                .hasMessageContaining("'DISU', but only DIS and DISV");
        assertThatThrownBy(() -> changed(old -> "BEGIN options\n")).hasMessageContaining("model.dis.grb");
        assertThatThrownBy(() -> changed(old -> old.substring(0, 5000))).hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"uneven.dis.grb", "triangles.disv.grb"})
    void damageGivesAGridOrAnErrorThatNamesTheFile(String name) throws IOException {
        byte[] sound = Files.readAllBytes(FOLDER.resolve(name));
        Path file = folder.resolve(name);
        for (int seed = 0; seed < Integer.getInteger("sonde.fuzz", 2000); seed++) {
            Random random = new Random(seed);
            byte[] damaged = sound.clone();
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                int[] choices = {random.nextInt(8), random.nextInt(256), '0' + random.nextInt(10)};
                damaged[random.nextInt(damaged.length)] = (byte) choices[random.nextInt(3)];
            }
            try {
                Grid grid = Grid.read(Files.write(file, damaged));
                IntStream.range(0, grid.mesh().cells()).forEach(grid::center);
                assertThat(grid.activeArea()).allMatch(ring -> ring.get(0).equals(ring.get(ring.size() - 1)));
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed %d", seed).contains(file.toString());
            }
        }
    }
}
