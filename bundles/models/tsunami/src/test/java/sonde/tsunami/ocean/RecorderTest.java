package sonde.tsunami.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.model.Point;
import sonde.tsunami.grid.Axis;
import sonde.tsunami.grid.Mesh;

class RecorderTest {
    private static final Mesh MESH = new Mesh(new Axis(0, 1, 2), new Axis(0, 1, 2));
    private static final List<Gauge> GAUGE = List.of(new Gauge("a", new Point(0.75, 0.5), 1));
    private static final double STEP = 9;

    /** The surface of cell i is 100 + (i + 1) t². */
    private static double[] readings(double[] elevations, double window) {
        double[] surface = {100, 100, 100, 100};
        Schedule schedule = new Schedule(new double[] {5, 36}, window);
        return new Recorder(new Basin(MESH, elevations, 0), GAUGE, schedule, STEP)
                .record(
                        i -> surface[i],
                        step -> Arrays.setAll(surface, i -> 100 + (i + 1) * Math.pow((step + 1) * STEP, 2)));
    }

    @Test
    void interpolatesTheChangeBetweenCellsAndSteps() {
        assertThat(readings(new double[] {-9, -9, -9, -9}, 0))
                .containsExactly(new double[] {1.25 * 25, 1.25 * 1296}, within(1e-9));
    }

    @Test
    void takesTrapezoidalMeansAndLeavesOutLand() {
        assertThat(readings(new double[] {-9, 9, -9, -9}, 2))
                .containsExactly(new double[] {(16 + 2 * 25 + 36) / 4.0, 1296.5}, within(1e-9));
    }
}
