package sonde.engine.estimate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.engine.gaussian.Lazy;
import sonde.engine.gaussian.Moments;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Gaps;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Regressors;
import sonde.engine.problem.RunWeights;
import sonde.engine.problem.Trend;
import sonde.engine.problem.Twins;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** A problem's numbers in memory, centered once and shared by every fit. */
public final class CenteredProblem {
    /**
     * A noise variance is at least this share of its reading's variance. Less is lost in the rounding of the
     * covariances, and would let collinear readings appear to explain more than there is.
     */
    private static final double LEAST_NOISE = 1e-11;

    private final Origin origin;
    private final TargetSpace space;
    private final Cases training;
    private final Cases test;
    private final Noise noise;
    private final RunWeights runWeights;
    private final @Nullable CenteredGaps gaps;
    private final @Nullable Regressors trend;
    private final Twins twins;
    private final Lazy<Surrogate> surrogate;
    private final Lazy<Moments> wholeSample;
    private final Workers workers;
    private final Optional<FoldSums> foldSums;

    private CenteredProblem(
            Origin origin,
            TargetSpace space,
            Cases training,
            Cases test,
            Noise noise,
            RunWeights runWeights,
            @Nullable CenteredGaps gaps,
            @Nullable Regressors trend,
            Twins twins,
            Lazy<Surrogate> surrogate,
            Workers workers) {
        this.origin = origin;
        this.space = space;
        this.training = training;
        this.test = test;
        this.noise = noise;
        this.runWeights = runWeights;
        this.gaps = gaps;
        this.trend = trend;
        this.twins = twins;
        this.surrogate = surrogate;
        this.workers = workers;
        this.wholeSample = new Lazy<>(() -> SampleMoments.whole(this));
        this.foldSums = Optional.empty();
    }

    private CenteredProblem(CenteredProblem same, Optional<FoldSums> foldSums) {
        this.origin = same.origin;
        this.space = same.space;
        this.training = same.training;
        this.test = same.test;
        this.noise = same.noise;
        this.runWeights = same.runWeights;
        this.gaps = same.gaps;
        this.trend = same.trend;
        this.twins = same.twins;
        this.surrogate = same.surrogate;
        this.workers = same.workers;
        this.wholeSample = new Lazy<>(() -> SampleMoments.whole(this));
        this.foldSums = foldSums;
    }

    /** The same problem, made ready for folds that hold out these realizations. */
    public CenteredProblem forFolds(List<int[]> heldOut) {
        // Each fold fills gaps and fits a trend in its own way, so then no sum can be shared.
        return gaps == null && trend == null && runWeights.areEqual()
                ? new CenteredProblem(this, FoldSums.of(training, heldOut, workers))
                : this;
    }

    /** Reads the ensembles, in the shape that the footprint has settled. */
    public static CenteredProblem load(Problem problem, Footprint footprint, Workers workers) {
        double[] weights = problem.targets().weights();
        Ensemble held = problem.test();
        Matrix none = Matrix.of(new double[0][]);
        Matrix testTargets = held == null ? none : held.targets();
        Lazy<LinearModel> linear =
                new Lazy<>(() -> requireNonNull(problem.linear()).model().get());
        Ensemble ensemble = problem.ensemble();
        Gaps gaps = problem.gaps();
        Trend trend = problem.trend();
        RunWeights runs = problem.runs().weights();

        TargetSpace space;
        double[] readingOrigin;
        double[][] readings;
        double[] variances;
        if (ensemble == null) {
            double[] mean = linear.get().targets().offset();
            space = new TargetSpace(mean, weights, Rows.less(testTargets.toArray(), mean), null);
            readingOrigin = linear.get().readings().offset();
            readings = new double[0][];
            variances = Rows.columnSquares(linear.get().readings().slopes(), readingOrigin.length);
        } else {
            // Where there are gaps, scoring needs the targets themselves.
            Lazy<TargetSpace> targets = new Lazy<>(() -> footprint.compressed() && gaps == null
                    ? TargetSpace.compressed(ensemble.targets(), testTargets, weights, workers)
                    : TargetSpace.whole(ensemble.targets(), testTargets, weights, runs));
            Lazy<Centered> centered = new Lazy<>(() -> Centered.of(ensemble.readings(), runs));
            workers.forEach(2, task -> (task == 0 ? centered : targets).get());
            space = targets.get();
            readingOrigin = centered.get().mean();
            readings = centered.get().rows();
            variances = centered.get().variances();
        }
        Origin origin = new Origin(space.origin(), readingOrigin);
        Cases training = new Cases(Arrays.copyOf(space.rows(), readings.length), readings);
        Cases test = held == null
                ? Cases.NONE
                : new Cases(
                        Arrays.copyOfRange(space.rows(), readings.length, space.rows().length),
                        Rows.less(held.readings().toArray(), readingOrigin));
        double[] floored = problem.noise().variances().clone();
        Arrays.setAll(floored, j -> Math.max(floored[j], LEAST_NOISE * variances[j]));
        Matrix parameters = ensemble == null ? none : ensemble.parameters();
        return new CenteredProblem(
                origin,
                space,
                training,
                test,
                problem.noise().withVariances(floored),
                runs,
                gaps == null ? null : new CenteredGaps(gaps, footprint.compressed()),
                trend == null ? null : trend.rows(),
                problem.twins(),
                new Lazy<>(() -> Surrogate.of(linear.get(), origin, training, parameters, workers)),
                workers);
    }

    private record Centered(double[][] rows, double[] mean, double[] variances) {
        static Centered of(Matrix matrix, RunWeights runs) {
            double[][] rows = matrix.toArray();
            double[] mean = runs.mean(rows);
            double[] variances = new double[mean.length];
            for (double[] row : rows) {
                Rows.addScaled(-1, mean, row);
                Rows.addSquares(1.0 / rows.length, row, variances);
            }
            return new Centered(rows, mean, variances);
        }
    }

    /** The same problem for only these readings, which are numbered anew from 0. */
    public CenteredProblem withReadings(int[] columns) {
        CenteredProblem narrow = new CenteredProblem(
                new Origin(origin.targets(), Rows.pick(origin.readings(), columns)),
                space,
                training.withReadings(columns),
                test.withReadings(columns),
                noise.pick(columns),
                runWeights,
                gaps == null ? null : gaps.with(gaps.gaps().withReadings(columns)),
                trend,
                twins.withReadings(columns),
                new Lazy<>(() -> surrogate.get().withReadings(columns)),
                workers);
        return new CenteredProblem(narrow, foldSums.map(sums -> sums.withReadings(narrow.training, columns)));
    }

    /** The same problem for only these targets, in rising order. They are then their own working coordinates. */
    public CenteredProblem withTargets(int[] columns, double[] weights) {
        TargetSpace some = space.pick(columns, weights, workers);
        double[][] rows = some.rows();
        return new CenteredProblem(
                new Origin(some.origin(), origin.readings()),
                some,
                new Cases(Arrays.copyOf(rows, training.size()), training.readings()),
                new Cases(Arrays.copyOfRange(rows, training.size(), rows.length), test.readings()),
                noise,
                runWeights,
                gaps == null ? null : gaps.with(gaps.gaps().withTargets(columns)),
                trend,
                twins.withTargets(columns),
                new Lazy<>(() -> surrogate.get().withTargets(columns)),
                workers);
    }

    /** The variance of each target itself among the training realizations. */
    public double[] targetVariances() {
        TargetSpace.Originals originals = space.originals();
        return originals != null
                ? originals.variances()
                : runWeights.variances(training.targets(), space.weights().length);
    }

    /** The factor on each working coordinate's variance in the trace. */
    public double[] coordinateWeights() {
        return space.weights();
    }

    /** The estimators, fitted to these training realizations, given in rising order. */
    public Fitter fitter(int[] rows) {
        return new Fitter(learnedFrom(rows), rows);
    }

    /** The same for a search, which cannot afford each candidate's covariance with each of very many targets. */
    public Fitter fitterForSearch(int[] rows) {
        if (gaps == null || !gaps.compressed()) {
            return fitter(rows);
        }
        Cases filled = learnedFrom(rows).training;
        TargetSpace root = TargetSpace.compressed(
                Matrix.of(filled.targets()), Matrix.of(new double[0][]), space.weights(), workers);
        return settled(root, new Cases(root.rows(), filled.readings())).fitter(rows);
    }

    /** The problem as it is known from these training rows, in rising order: no other has helped with its gaps or its trend. */
    public CenteredProblem learnedFrom(int[] rows) {
        if ((gaps == null && trend == null) || rows.length == training.size()) {
            return this;
        }
        Cases filled = filled(rows);
        return settled(
                space,
                trend == null
                        ? filled
                        : Refit.of(trend, filled, rows, workers)
                                .removed(
                                        filled,
                                        IntStream.range(0, filled.size()).toArray()));
    }

    private Cases filled(int[] rows) {
        return gaps == null ? training : gaps.filled(training, origin, rows);
    }

    private CenteredProblem settled(TargetSpace coordinates, Cases filled) {
        return new CenteredProblem(
                origin, coordinates, filled, Cases.NONE, noise, runWeights, null, null, Twins.NONE, surrogate, workers);
    }

    public boolean hasGaps() {
        return gaps != null;
    }

    /** These training rows, to be scored on by what has been learned from the others. */
    public HeldOut heldOut(int[] rows, int[] learned) {
        Cases cases = gaps == null ? training.pick(rows) : gaps.measured(training, rows);
        boolean refitted = trend != null && learned.length < training.size();
        return scoring(
                refitted
                        ? Refit.of(requireNonNull(trend), filled(learned), learned, workers)
                                .removed(cases, rows)
                        : cases);
    }

    /** The test ensemble; it has no rows where there is none. */
    public HeldOut heldOutTest() {
        return scoring(test);
    }

    /** Working coordinates that stand in for very many targets have no twins, and the few would count for little. */
    private HeldOut scoring(Cases cases) {
        return new HeldOut(cases, space.weights(), space.originals() == null ? twins : Twins.NONE);
    }

    public Origin origin() {
        return origin;
    }

    public Cases training() {
        return training;
    }

    public RunWeights runWeights() {
        return runWeights;
    }

    public Noise noise() {
        return noise;
    }

    public Workers workers() {
        return workers;
    }

    TargetSpace space() {
        return space;
    }

    Surrogate surrogate() {
        return surrogate.get();
    }

    Moments wholeSample() {
        return wholeSample.get();
    }

    Optional<FoldSums> foldSums() {
        return foldSums;
    }
}
