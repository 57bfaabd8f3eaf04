package sonde.shallowwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Settings;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;
import sonde.machine.Workers;

class ShallowWaterTest {
    private Settings shelf;

    /** A level shelf 100 m deep, with one patch beneath it. */
    @BeforeEach
    void writeShelf(@TempDir Path folder) throws IOException {
        Path sea = Files.writeString(
                folder.resolve("sea.asc"), "ncols 2\nnrows 2\nxlower 0\nylower 0\ncellsize 1\n-100 -100\n-100 -100\n");
        Path fault = Files.writeString(folder.resolve("fault.csv"), """
                lon_top_centre_deg,lat_top_centre_deg,depth_top_km,length_km,width_km,strike_deg,dip_deg
                0.4,0.5,5,40,20,0,45
                """);
        Path gauges = Files.writeString(folder.resolve("gauges.csv"), "gauge,lon,lat\na,0.43,0.5\nb,0.7,0.5\n");
        shelf = Settings.EMPTY
                .with("bathymetry", sea.toString())
                .with("fault", fault.toString())
                .with("gauges", gauges.toString())
                .with("cell-arcsec", "60")
                .with("times", "100", "400", "900");
    }

    private static double[] run(Simulator simulator, double slip, double rake) throws RunFailedException {
        return ((TsunamiSimulator) simulator).run(new Realization(0, List.of(), new double[] {slip, rake}));
    }

    @Test
    void readsTheWaterColumnWhichFallsOverTheUpliftAndRisesBeyond() throws RunFailedException {
        Simulator simulator = new ShallowWater().open(shelf);
        assertThat(run(simulator, 0, 90)).containsOnly(new double[] {0}, within(0.0));
        double[] readings = run(simulator, 2, 90);
        assertThat(readings[1]).isLessThan(-0.3);
        assertThat(readings[5]).isGreaterThan(0.1);
        assertThat(run(simulator, -2, -90)).containsExactly(readings, within(1e-12));
    }

    @Test
    void aReadingDoesNotDependOnWhichOthersAreTaken() throws RunFailedException {
        double[] all = run(new ShallowWater().open(shelf), 2, 80);
        assertThat(run(new ShallowWater().open(shelf.with("times", "400")), 2, 80))
                .containsExactly(all[1], all[4]);
    }

    /** The later runs are on compiled vector code, and the first are not. */
    @Test
    void resultsDoNotDependOnThreadsOrEarlierRuns() throws RunFailedException {
        double[] alone = run(new ShallowWater().open(shelf), 3, 80);
        Simulator simulator = new ShallowWater().open(shelf);
        List<double[]> results = new Workers(2).map(200, i -> {
            try {
                return run(simulator, i % 2 == 0 ? 3 : i, 80);
            } catch (RunFailedException e) {
                return new double[0];
            }
        });
        for (int i = 0; i < results.size(); i += 2) {
            assertThat(results.get(i)).containsExactly(alone);
        }
    }

    @Test
    void takesShorterStepsForWavesThatOutpaceTheUsualOne() throws RunFailedException {
        double[] coarse = run(new ShallowWater().open(shelf), 100, 90);
        double[] fine = run(new ShallowWater().open(shelf.with("cell-arcsec", "30")), 100, 90);
        assertThat(Arrays.stream(fine).min().orElseThrow()).isLessThan(-30);
        assertThat(coarse).containsExactly(fine, within(1.5));
    }

    @Test
    void aRunThatBreaksDownFailsWithItsPlace() {
        Simulator simulator = new ShallowWater().open(shelf);
        for (double slip : new double[] {1e3, 1e6, -1e300}) {
            assertThatThrownBy(() -> run(simulator, slip, 90))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageMatching(
                            "the (sea floor fell dry|flow went unstable) at [\\d.]+E [\\d.]+N after \\d+ s.*");
        }
        assertThatThrownBy(() -> run(simulator, 1, Double.NaN))
                .isInstanceOf(RunFailedException.class)
                .hasMessage("rake_1 is NaN");
    }

    @Test
    void stopsWhenInterrupted() throws RunFailedException {
        Simulator simulator = new ShallowWater().open(shelf);
        run(simulator, 1, 90);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> run(simulator, 1, 90)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
