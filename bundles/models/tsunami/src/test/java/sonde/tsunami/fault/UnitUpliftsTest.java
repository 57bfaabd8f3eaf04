package sonde.tsunami.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.model.Point;
import sonde.text.table.TextTable;
import sonde.tsunami.grid.Axis;
import sonde.tsunami.grid.Mesh;

class UnitUpliftsTest {
    private static double at(Patch patch, double rake, Point place) {
        double side = 1e-7;
        Mesh speck = new Mesh(new Axis(place.x() - side / 2, side, 1), new Axis(place.y() - side / 2, side, 1));
        double[] uplift = new double[1];
        new UnitUplifts(List.of(patch), speck, 0.25).add(0, 1, rake, uplift);
        return uplift[0];
    }

    /** GeoClaw 5.13.1's uplift for 1 m of slip on each of the tsunami example's patches. */
    @Test
    void matchesGeoClawsUnitResponses() {
        Path folder = Path.of("src/test/resources/geoclaw");
        List<Patch> patches = FaultFile.read(folder.resolve("fault.csv"));
        TextTable table = TextTable.read(folder.resolve("unit_slip_responses.csv"), List.of("patch"));
        for (int rake : new int[] {0, 90}) {
            double error = 0;
            double norm = 0;
            for (TextTable.Row row : table.rows()) {
                double expected = row.number("dz_rake" + rake + "_m_per_m");
                Point place = new Point(row.number("lon_deg"), row.number("lat_deg"));
                error += Math.pow(at(patches.get((int) row.number("patch") - 1), rake, place) - expected, 2);
                norm += expected * expected;
            }
            assertThat(Math.sqrt(error / norm)).isLessThan(0.003);
        }
    }

    @Test
    void cellsHoldMeansEvenWhereThePatchBreaksTheFloor() {
        Patch patch = new Patch("a", new Point(144.01, 38.02), 0, 25e3, 25e3, 193, 14);
        Mesh mesh = new Mesh(new Axis(143.6, 1 / 30.0, 16), new Axis(38, 1 / 30.0, 1));
        double[] means = new double[mesh.size()];
        new UnitUplifts(List.of(patch), mesh, 0.25).add(0, 1, 90, means);
        int parts = 48;
        for (int cell = 0; cell < means.length; cell++) {
            double sum = 0;
            for (int i = 0; i < parts; i++) {
                for (int j = 0; j < parts; j++) {
                    double east = mesh.longitudes().edge(cell) + (i + 0.5) / parts / 30;
                    sum += at(patch, 90, new Point(east, 38 + (j + 0.5) / parts / 30));
                }
            }
            assertThat(means[cell]).isCloseTo(sum / (parts * parts), within(5e-4));
        }
    }

    @Test
    void aThrustLiftsTheSideItDipsToOnEitherTurnOfLongitude() {
        Patch patch = new Patch("a", new Point(-179.99, -20), 1e3, 40e3, 20e3, 180, 30);
        assertThat(patch.centroid().x()).isLessThan(-180);
        assertThat(at(patch, 90, new Point(179.95, -20)))
                .isGreaterThan(0.3)
                .isCloseTo(at(patch, 90, new Point(-180.05, -20)), within(1e-9));
        assertThat(at(patch, 90, new Point(-179.93, -20))).isLessThan(0.05);
    }
}
