package sonde.engine.estimate;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/**
 * Sums of products of targets and readings over some of the realizations. The sum over each fold's held-out part is
 * made once, and then serves the whole ensemble, the other folds and the learning curve. Where memory runs short it is
 * let go and made again, which changes no bit.
 */
final class FoldSums {
    /** A sum over fewer rows is made about as fast as it is fetched. */
    private static final int FEWEST_ROWS = 200;

    /** All the sums together hold at most so many times the ensemble's numbers. */
    private static final int MOST_ENSEMBLES = 2;

    private final Cases cases;
    private final List<Part> parts;
    private final Part whole;
    private final Workers workers;

    private FoldSums(FoldSums wider, Cases cases, int[] columns) {
        this.cases = cases;
        this.workers = wider.workers;
        UnaryOperator<Part> narrowed = part -> new Part(part.rows, () -> Rows.pickColumns(part.sum(), columns));
        this.parts = wider.parts.stream().map(narrowed).toList();
        this.whole = narrowed.apply(wider.whole);
    }

    private FoldSums(Cases cases, List<int[]> heldOut, Workers workers) {
        this.cases = cases;
        this.workers = workers;
        this.parts = heldOut.stream()
                .map(rows -> Arrays.stream(rows).sorted().toArray())
                .map(rows -> new Part(rows, () -> products(rows)))
                .toList();
        int[] all = IntStream.range(0, cases.size()).toArray();
        this.whole = new Part(all, () -> fromParts(all, (row, target) -> {}));
    }

    /** Empty unless the realizations are so many that keeping sums pays. The parts hold each realization once. */
    static Optional<FoldSums> of(Cases cases, List<int[]> heldOut, Workers workers) {
        if (heldOut.isEmpty() || cases.size() < FEWEST_ROWS * heldOut.size()) {
            return Optional.empty();
        }
        double targets = cases.targets()[0].length;
        double readings = cases.readings()[0].length;
        return heldOut.size() * targets * readings <= MOST_ENSEMBLES * (targets + readings) * cases.size()
                ? Optional.of(new FoldSums(cases, heldOut, workers))
                : Optional.empty();
    }

    /** Those of only these readings, which the cases hold alone. */
    FoldSums withReadings(Cases narrow, int[] columns) {
        return new FoldSums(this, narrow, columns);
    }

    /** Whether it is less work to take the other rows from the whole. */
    static boolean areMost(int[] rows, Cases all) {
        return 3L * rows.length >= 2L * all.size();
    }

    /** A multiple of the sum over these rows, which rise, in new arrays: a row for each target. */
    double[][] over(int[] rows, double factor) {
        if (!areMost(rows, cases)) {
            return fromParts(rows, (row, target) -> Rows.scale(factor, row));
        }
        double[][] all = whole.sum();
        return fromParts(cases.outside(rows), (row, target) -> {
            Rows.addScaled(-1, all[target], row);
            Rows.scale(-factor, row);
        });
    }

    /** Each row is finished while it is in the cache. */
    private double[][] fromParts(int[] rows, ObjIntConsumer<double[]> finish) {
        BitSet left = new BitSet();
        Arrays.stream(rows).forEach(left::set);
        List<double[][]> terms = new ArrayList<>();
        for (Part part : parts) {
            if (Arrays.stream(part.rows).allMatch(left::get)) {
                Arrays.stream(part.rows).forEach(left::clear);
                terms.add(part.sum());
            }
        }
        double[][] sum = products(left.stream().toArray());
        for (int target = 0; target < sum.length; target++) {
            for (double[][] term : terms) {
                Rows.addScaled(1, term[target], sum[target]);
            }
            finish.accept(sum[target], target);
        }
        return sum;
    }

    private double[][] products(int[] rows) {
        Cases some = cases.pick(rows);
        double[][] sum = new double[cases.targets()[0].length][cases.readings()[0].length];
        Products.addTransposeTimes(some.targets(), some.readings(), sum, workers);
        return sum;
    }

    private static final class Part {
        private final int[] rows;
        private final Supplier<double[][]> source;
        private SoftReference<double @Nullable [][]> kept = new SoftReference<>(null);

        Part(int[] rows, Supplier<double[][]> source) {
            this.rows = rows;
            this.source = source;
        }

        synchronized double[][] sum() {
            double[][] sum = kept.get();
            if (sum == null) {
                sum = source.get();
                kept = new SoftReference<>(sum);
            }
            return sum;
        }
    }
}
