package sonde.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static sonde.kit.Checks.ROUNDING;
import static sonde.kit.Checks.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Settings;
import sonde.api.model.ForwardModel;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;

/** What sampling expects of a {@link ForwardModel} that names its parameters. It makes about 120 runs. */
public abstract class ModelContract {
    private static final int RUNS = 4;

    private final ForwardModel model;
    private final Settings settings;

    /** The settings are those of its {@code [model]} table. */
    protected ModelContract(ForwardModel model, Settings settings) {
        this.model = model;
        this.settings = settings;
    }

    /** A likely value of a parameter. Override this where values near 0 are not. */
    protected double draw(String parameter, Random random) {
        return 0.3 * random.nextGaussian();
    }

    /** The observations for these values of the parameters. */
    protected final double[] run(Path folder, double... values) throws RunFailedException, InterruptedException {
        try (Simulator simulator = model.open(settings, folder)) {
            return simulator.run(new Realization(0, parameters(simulator), values));
        }
    }

    @Test
    public final void noTwoNamesAreAlike(@TempDir Path folder) {
        try (Simulator simulator = model.open(settings, folder)) {
            for (List<String> names : List.of(
                    parameters(simulator),
                    simulator.description().observations().stream()
                            .map(Observation::name)
                            .toList())) {
                assertFalse(names.isEmpty(), "It must name its parameters and observations");
                assertEquals(
                        names.size(),
                        names.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count(),
                        "Names must differ in more than their letter case");
            }
        }
    }

    @Test
    public final void aRunGivesAFiniteValueForEachObservation(@TempDir Path folder) throws Exception {
        try (Simulator simulator = model.open(settings, folder)) {
            for (Realization realization : realizations(simulator)) {
                double[] given = realization.values().clone();
                double[] observations = simulator.run(realization);

                assertEquals(
                        simulator.description().observations().size(),
                        observations.length,
                        "There must be a value for each observation");
                Checks.assertFinite(observations, "Each observation");
                assertArrayEquals(given, realization.values(), "The parameters must not be changed");
            }
        }
    }

    @Test
    public final void aRunDependsOnItsParametersAlone(@TempDir Path folder) throws Exception {
        try (Simulator simulator = model.open(settings, folder)) {
            List<Realization> all = realizations(simulator);
            double[][] inTurn = new double[RUNS][];
            for (int i = 0; i < RUNS; i++) {
                inTurn[i] = simulator.run(all.get(i));
            }
            double[][] inOneBatch = simulator.runAll(all.subList(0, Math.min(RUNS, simulator.batchSize())));
            for (int i = 0; i < RUNS; i++) {
                double[] alone = run(folder.resolve("alone" + i), all.get(i).values());
                assertClose(
                        alone,
                        inTurn[i],
                        ROUNDING,
                        "A run must give a new array, whatever its index and the other runs");
                if (i < simulator.batchSize()) {
                    assertClose(alone, inOneBatch[i], ROUNDING, "runAll must agree with run");
                }
            }
        }
    }

    @Test
    public final void severalThreadsMayRunItAtOnceIfItSaysSo(@TempDir Path folder) throws Exception {
        try (Simulator simulator = model.open(settings, folder)) {
            Checks.assertSameOnSeveralThreads(realizations(simulator).stream()
                    .limit(simulator.concurrency(RUNS))
                    .<Callable<double[]>>map(realization -> () -> simulator.run(realization))
                    .toList());
        }
    }

    private List<Realization> realizations(Simulator simulator) {
        List<String> names = parameters(simulator);
        Random random = new Random(4);
        return IntStream.range(0, RUNS)
                .mapToObj(i -> new Realization(
                        i,
                        names,
                        names.stream().mapToDouble(name -> draw(name, random)).toArray()))
                .toList();
    }

    private static List<String> parameters(Simulator simulator) {
        return simulator.description().parameters().stream()
                .map(Parameter::name)
                .toList();
    }
}
