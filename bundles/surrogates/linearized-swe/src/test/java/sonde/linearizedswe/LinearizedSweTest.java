package sonde.linearizedswe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.Simulator;
import sonde.shallowwater.ShallowWater;

class LinearizedSweTest {
    private static final int PATCHES = 44;
    private static final Path DATA = Path.of(System.getProperty("sonde.checkout"), "examples/tsunami");

    /** The example, widened to take in the coast. */
    private static final Settings MODEL = Settings.EMPTY
            .with("name", "shallow-water")
            .with("bathymetry", DATA.resolve("etopo5-japan-trench.asc").toString())
            .with("fault", DATA.resolve("fault.csv").toString())
            .with("longitudes", "141.2", "145.6")
            .with("latitudes", "36.4", "39.4")
            .with("gauge-depths", "50", "6000");

    private static final Simulator NONLINEAR = new ShallowWater().open(MODEL);
    private static final Linearization THRUST = linearize(Settings.EMPTY, MODEL);

    private record Context(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
            implements ModelContext {}

    private static Linearization linearize(Settings settings, Settings model) {
        return new LinearizedSwe().linearize(settings, new Context(List.of(), List.of(), model));
    }

    /** The relative L2 distance between the surrogate's readings and the model's. */
    private static double mismatch(Linearization linear, double[] slips, double rake) throws Exception {
        double[] values = Arrays.copyOf(slips, 2 * PATCHES);
        Arrays.fill(values, PATCHES, values.length, rake);
        double[] expected = NONLINEAR.run(new Realization(0, List.of(), values));
        double[][] jacobian = linear.jacobian().toArray();
        double error = 0;
        double norm = 0;
        for (int i = 0; i < expected.length; i++) {
            double[] row = jacobian[i];
            double reading = linear.offset()[i]
                    + IntStream.range(0, values.length)
                            .mapToDouble(j -> row[j] * values[j])
                            .sum();
            error += Math.pow(reading - expected[i], 2);
            norm += Math.pow(expected[i], 2);
        }
        return Math.sqrt(error / norm);
    }

    private static double[] slipOn(int patch, double slip) {
        double[] slips = new double[PATCHES];
        slips[patch] = slip;
        return slips;
    }

    @Test
    void eachSlipColumnIsTheModelsFiniteDifferenceAtZeroSlip() throws Exception {
        for (int patch = 0; patch < PATCHES; patch++) {
            assertThat(mismatch(THRUST, slipOn(patch, patch % 2 == 0 ? 1e-4 : -1e-4), 90))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void rakeColumnsAreZero() {
        for (double[] row : THRUST.jacobian().toArray()) {
            assertThat(Arrays.copyOfRange(row, PATCHES, 2 * PATCHES)).containsOnly(0);
        }
        assertThat(THRUST.description().parameters())
                .isEqualTo(NONLINEAR.description().parameters());
        assertThat(THRUST.description().observations())
                .isEqualTo(NONLINEAR.description().observations());
    }

    /** A limiter does not add up over patches, so this much remains however small the slip. */
    @Test
    void followsAWholeRuptureClosely() throws Exception {
        double[] slips = IntStream.range(0, PATCHES)
                .mapToDouble(i -> 6 + 2 * Math.sin(i))
                .toArray();
        assertThat(mismatch(THRUST, slips, 90)).isLessThan(0.03);
        assertThat(mismatch(THRUST, slips, 70)).isGreaterThan(0.1);
    }

    @Test
    void linearizesAboutAnyRake() throws Exception {
        assertThat(mismatch(linearize(Settings.EMPTY.with("rake", "10"), MODEL), slipOn(20, 1e-4), 10))
                .isLessThan(1e-6);
    }

    @Test
    void checksTheModelsTableWhereNoModelDoes() {
        assertThatThrownBy(() -> linearize(Settings.EMPTY, MODEL.with("cell-arcsecs", "60")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'cell-arcsec'?");
        assertThatThrownBy(() -> linearize(Settings.EMPTY, Settings.EMPTY.with("name", "darcy-level-set")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a tsunami study");
    }
}
