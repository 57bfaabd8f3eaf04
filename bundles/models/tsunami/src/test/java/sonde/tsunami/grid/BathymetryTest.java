package sonde.tsunami.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.tsunami.Fixtures;

class BathymetryTest {
    @TempDir
    Path folder;

    private Bathymetry read(double west, String values) {
        String header = "ncols 4\nnrows 3\nxlower " + west + "\nylower 10\ncellsize 1\nnodata_value -32768\n";
        return Bathymetry.read(Fixtures.write(folder.resolve("sea.asc"), header + values));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.13, 0.5, 1.4})
    void cellMeansAreThoseOfTheBilinearSurface(double side) {
        Bathymetry sea = read(-125, "-10 -700 30 -5\n-400 -20 -900 -60\n0 -300 -50 -800\n");
        Mesh domain = new Mesh(Axis.between(234.7, 238.2, side), Axis.between(10.1, 12, side));
        double[] means = sea.means(domain);
        int parts = 60;
        for (int cell = 0; cell < means.length; cell += 7) {
            Point centre = domain.centre(cell);
            double sum = 0;
            for (int i = 0; i < parts; i++) {
                for (int j = 0; j < parts; j++) {
                    sum += sea.at(new Point(
                            centre.x()
                                    + ((i + 0.5) / parts - 0.5)
                                            * domain.longitudes().step(),
                            centre.y()
                                    + ((j + 0.5) / parts - 0.5)
                                            * domain.latitudes().step()));
                }
            }
            assertThat(means[cell]).isCloseTo(sum / (parts * parts), within(0.1));
        }
        assertThat(sea.at(new Point(-124, 12))).isEqualTo(-700);
        assertThat(sea.at(new Point(235.5, 10.5))).isEqualTo(-180);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-32768", "nan", "inf", "-99999", "-3.4028235e38"})
    void aHoleIsAnErrorOnlyInsideTheDomain(String hole) {
        Bathymetry sea = read(140, "-1 -1 -1 " + hole + "\n-1 -1 -1 -1\n-1 -1 -1 -1\n");
        Axis north = Axis.between(10, 12, 1);
        assertThat(sea.means(new Mesh(Axis.between(140, 142 + 1e-7, 1), north)))
                .containsExactly(new double[] {-1, -1, -1, -1}, within(1e-12));
        assertThatThrownBy(() -> sea.means(new Mesh(Axis.between(140, 142.5, 1), north)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sea.asc has a hole at 143E 12N (row 1, column 4)");
    }

    @Test
    void refusesProjectedCoordinates() {
        assertThatThrownBy(() -> read(440720, "1 1 1 1\n".repeat(3)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not degrees");
    }
}
