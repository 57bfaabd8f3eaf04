package sonde.engine.validate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.api.model.Site;
import sonde.api.result.Answer;
import sonde.api.result.Basis;
import sonde.api.result.Gain;
import sonde.api.result.Gains;
import sonde.api.result.RandomDesigns;
import sonde.api.result.Validation;
import sonde.api.result.Worth;
import sonde.engine.gaussian.ColumnBlocks;
import sonde.engine.gaussian.Lazy;
import sonde.engine.problem.AtRandom;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.linalg.Rows;

/** What is known of one design, and what its new sensors gain over today. This is the one place where gains are computed. */
public final class Appraisal {
    /** An estimate is worth a figure of its own where it leaves this many times what the sensors allow. */
    private static final double CLEARLY_WORSE = 1.15;

    /** Among at least so many held-out realizations, one that makes half of the error is out of the ordinary. */
    private static final int ENOUGH_TO_STAND_OUT = 20;

    private final Problem problem;
    private final Panel panel;
    private final int[] design;
    private final int today;
    private final double[] claimed;

    /** The same with outages, of which the trace knows nothing. It stands in where there is no validation. */
    private final Lazy<double[]> unchecked;

    private final @Nullable Losses losses;
    private final @Nullable Validation validation;
    private final @Nullable WorthEstimate worth;

    Appraisal(Problem problem, Panel panel, int index, FoldLoop loop) {
        this.problem = problem;
        this.panel = panel;
        int[] sensors = panel.chosen().designs().get(index);
        design = sensors;
        List<Site> sites = problem.sensors().sites();
        int existing = (int) Arrays.stream(sensors)
                .takeWhile(s -> sites.get(s).status() == Site.Status.EXISTING)
                .count();
        today = existing < sensors.length ? existing : 0;
        claimed = panel.claimed(sensors);
        unchecked = new Lazy<>(() -> problem.gaps() != null && panel instanceof Assessment squared
                ? Arrays.stream(squared.unshrunkShares(sensors))
                        .map(share -> share * claimed[0])
                        .toArray()
                : claimed);
        Losses found = panel.judges().isEmpty() ? null : panel.heldOut(index);
        losses = found;
        Ensemble test = problem.test();
        validation = found == null
                ? null
                : test == null
                        ? found.summary(panel.judges().size(), null)
                        : found.summary(
                                0,
                                panel instanceof Assessment
                                        ? relativeErrors(
                                                found,
                                                test.targets(),
                                                problem.targets().weights(),
                                                loop)
                                        : null);
        worth = found != null && problem.ensemble() != null && panel instanceof Assessment squared
                ? squared.worth(index, found)
                : null;
    }

    private static double @Nullable [] relativeErrors(Losses errors, Matrix targets, double[] weights, FoldLoop loop) {
        double[] norms = new double[targets.rows()];
        ColumnBlocks.forEach(targets, 1, loop.workers(), (stripe, first, block) -> {
            for (int i = 0; i < norms.length; i++) {
                for (int j = 0; j < block[i].length; j++) {
                    norms[i] += Double.isNaN(block[i][j]) ? 0 : weights[first + j] * block[i][j] * block[i][j];
                }
            }
        });
        int[] cases = IntStream.range(0, norms.length).filter(i -> norms[i] > 0).toArray();
        double[] counts = Rows.pick(errors.jury().weights(), cases);
        return cases.length == 0
                ? null
                : Rows.columnMeans(
                        Arrays.stream(cases)
                                .mapToObj(i -> Arrays.stream(errors.rows().get(i))
                                        .map(error -> Math.sqrt(error / norms[i]))
                                        .toArray())
                                .toArray(double[][]::new),
                        counts);
    }

    /** How many existing sensors the gains count from. */
    public int today() {
        return today;
    }

    /** In the metric, by the realizations that it learned from: element k holds with the first k sensors. */
    public double[] claimed() {
        return claimed;
    }

    public @Nullable Validation validation() {
        return validation;
    }

    /** Null unless the metric is squared error, and held-out runs show a gain. */
    public @Nullable Worth worth() {
        return worth == null || !isConfirmed()
                ? null
                : worth.worth(
                        claimed[0],
                        WorthEstimate.roughFrom(
                                problem.sensors().bounds(design),
                                problem.runs().weights().effective(),
                                problem.targets().weights()));
    }

    private boolean isConfirmed() {
        return validation != null && RealGain.shows(validation, today, fall(claimed[today], claimed[design.length]));
    }

    /** Records cannot be made at will as runs can, so what they give now is the answer. */
    private @Nullable WorthEstimate answering() {
        return problem.runs().basis() == Basis.MODEL_RUNS ? worth : null;
    }

    private static double fall(double before, double after) {
        return before > 0 ? 1 - after / before : 0;
    }

    private Gain gain(int size) {
        WorthEstimate estimate = answering();
        return estimate != null
                ? estimate.gain(size, today)
                : losses != null
                        ? validated(losses, size)
                        : Gain.of(fall(unchecked.get()[today], unchecked.get()[size]));
    }

    /** A ratio of positive means is nearer to normal in its logarithm. */
    private Gain validated(Losses found, int size) {
        if (found.mean(today) == 0) {
            return new Gain(0, 0, 0);
        }
        Losses.Share left = found.share(size, today);
        double reach =
                left.value() > 0 ? Math.exp(found.jury().ninetyPercent() * left.standardError() / left.value()) : 1;
        return new Gain(1 - left.value(), 1 - left.value() * reach, 1 - left.value() / reach);
    }

    private double leftToday() {
        WorthEstimate estimate = answering();
        return estimate != null
                ? claimed[0] * estimate.left(today).value()
                : losses != null ? losses.mean(today) : unchecked.get()[today];
    }

    /** Takes what all candidates would leave, or NaN if that is not known. */
    public Gains gains(
            String metric, String unit, double perfect, List<RandomDesigns.Spread> atRandom, double withAll) {
        Gain whole = gain(design.length);
        double before = leftToday();
        double ofAll = fall(answering() == null ? claimed[today] : before, withAll);
        Gain ofEstimate = answering() == null ? null : validated(requireNonNull(losses), design.length);
        return new Gains(
                new Answer(
                        metric,
                        unit,
                        before,
                        before * (1 - whole.share()),
                        whole,
                        validation == null ? null : isConfirmed(),
                        perfect),
                IntStream.rangeClosed(today + 1, design.length)
                        .mapToObj(this::gain)
                        .toList(),
                ofEstimate != null
                                && requireNonNull(losses)
                                                        .share(design.length, 0)
                                                        .value()
                                                * claimed[0]
                                        > CLEARLY_WORSE * before * (1 - whole.share())
                        ? ofEstimate
                        : null,
                atRandom,
                // The figure for all is a linear estimate's, which a curved predictor may beat with few.
                ofAll >= whole.share() ? ofAll : Double.NaN);
    }

    /** So many designs, at least one, of which {@code draw} gives each. They are judged as this one is. */
    public AtRandom atRandom(IntFunction<int[]> draw, int count) {
        Panel.Baseline baseline = panel.baseline(draw, count);
        List<double[]> figures = baseline.figures();
        List<RandomDesigns.Spread> bySize = Spreads.bySize(figures);
        Panel.Correction correction = baseline.overFigure().orElse(null);
        double toWorth = correction == null || Double.isNaN(correction.toWorth()) ? 1 : correction.toWorth();
        RandomDesigns designs = new RandomDesigns(
                figures.size(),
                bySize,
                bySize.get(bySize.size() - 1),
                correction == null
                        ? null
                        : Spreads.of(figures.stream()
                                .mapToDouble(row -> Math.min(row[0], toWorth * row[row.length - 1]))));
        double flattery = correction == null ? 1 : flattery(correction);
        int most = bySize.size() - today;
        return new AtRandom(
                designs,
                IntStream.rangeClosed(1, most)
                        .mapToObj(size -> Spreads.ofGains(figures.stream().mapToDouble(row -> {
                            // Each sensor adds about as much to the flattery as the last.
                            double gain = fall(
                                    row[today],
                                    row[Math.min(today + size, row.length - 1)]
                                            * Math.pow(flattery, (double) size / most));
                            return answering() == null ? gain : Math.max(0, gain);
                        })))
                        .toList());
    }

    /** By how much more the trace flatters a whole random design than it does today's sensors. */
    private double flattery(Panel.Correction correction) {
        double whole = answering() == null ? correction.toValidated() : correction.toWorth();
        double left =
                answering() == null ? requireNonNull(losses).share(today, 0).value() : leftToday() / claimed[0];
        return Double.isNaN(whole) || left == 0 ? 1 : whole * claimed[today] / claimed[0] / left;
    }

    /** The name of a held-out realization that alone makes most of the squared error. */
    public Optional<String> wildRun() {
        if (losses == null || !(panel instanceof Assessment) || losses.rows().size() < ENOUGH_TO_STAND_OUT) {
            return Optional.empty();
        }
        double[] parts = losses.with(design.length);
        Rows.scale(losses.jury().weights(), parts);
        double total = Arrays.stream(parts).sum();
        int[] rows = losses.jury().rows();
        Ensemble test = problem.test();
        return IntStream.range(0, parts.length)
                .filter(i -> 2 * parts[i] > total
                        && parts[i] > 2.0 * ENOUGH_TO_STAND_OUT * (total - parts[i]) / parts.length)
                .mapToObj(i ->
                        (test == null ? problem.runs() : test.runs()).names().get(rows[i]))
                .findAny();
    }
}
