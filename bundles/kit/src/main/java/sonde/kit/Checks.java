package sonde.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the contracts share. */
final class Checks {
    static final double ROUNDING = 1e-8;

    /** Far beyond the sample's values, so that no stray run is anyone's neighbor. */
    private static final double FAR = 30;

    private static final int THREADS = 4;
    private static final int ROUNDS = 25;

    private Checks() {}

    /** Each single sensor, and one set of every greater size, in no order. */
    static List<int[]> designs(Runs runs) {
        List<Integer> sensors =
                new ArrayList<>(IntStream.range(0, runs.sensorCount()).boxed().toList());
        List<int[]> designs = new ArrayList<>();
        sensors.forEach(sensor -> designs.add(new int[] {sensor}));
        Random random = new Random(3);
        for (int size = 2; size <= sensors.size(); size++) {
            Collections.shuffle(sensors, random);
            designs.add(sensors.stream().limit(size).mapToInt(sensor -> sensor).toArray());
        }
        return designs;
    }

    static List<int[]> designsAndNone(Runs runs) {
        List<int[]> designs = designs(runs);
        designs.add(0, new int[0]);
        return designs;
    }

    static int[] reversed(int[] values) {
        return IntStream.range(0, values.length)
                .map(i -> values[values.length - 1 - i])
                .toArray();
    }

    static String with(int[] design) {
        return " with the sensors " + Arrays.toString(design);
    }

    static void assertFinite(double[] values, String what) {
        assertTrue(Arrays.stream(values).allMatch(Double::isFinite), what + " must be finite");
    }

    /** The tolerance is a share of the greatest expected value, so that units do not matter. */
    static void assertClose(double[] expected, double[] actual, double tolerance, String rule) {
        double scale = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertArrayEquals(expected, actual, scale > 0 ? tolerance * scale : tolerance, rule);
    }

    /** Runs with next to no weight have no say, wherever they lie. */
    static void assertHeedsWeights(Runs runs, Function<Runs, double[]> numbers) {
        assertClose(
                numbers.apply(runs.withStrays(FAR)),
                numbers.apply(runs.withStrays(-2 * FAR)),
                1e-5,
                "Runs with next to no weight must have no say");
    }

    /** The tasks must differ, or state that they wrongly share would hold the same for all. */
    static void assertSameOnSeveralThreads(List<Callable<double[]>> tasks) throws Exception {
        List<double[]> alone = new ArrayList<>();
        for (Callable<double[]> task : tasks) {
            alone.add(task.call());
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                List<Future<double[]>> together = threads.invokeAll(tasks);
                for (int i = 0; i < tasks.size(); i++) {
                    assertClose(
                            alone.get(i),
                            together.get(i).get(),
                            ROUNDING,
                            "The same arguments must give the same numbers, on any thread");
                }
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** Parts of the runs that differ, as the folds of a validation do. */
    static List<Runs> folds(Runs runs) {
        return IntStream.range(0, THREADS)
                .mapToObj(fold -> runs.picked(IntStream.range(0, runs.size())
                        .filter(i -> i % THREADS != fold)
                        .toArray()))
                .toList();
    }
}
