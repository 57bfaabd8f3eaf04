package sonde.engine.validate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sonde.api.Monitor;
import sonde.engine.problem.NamedPredictor;
import sonde.linalg.Rows;

/** Chooses among predictors and their variants by their errors on held-out realizations. It knows none of them. */
final class Contest {
    /** A predictor is clearly better than a simpler one if it gains this share of the error... */
    private static final double LEAST_GAIN = 0.01;

    /** ...and this many standard errors. */
    private static final double SIGNIFICANT = 2;

    /** The variants of each predictor, the simplest predictor first. */
    private final List<List<NamedPredictor>> entrants;

    private final Scorer scorer;
    private final FoldLoop loop;

    /**
     * The result.
     *
     * @param attempts the folds, each with the variant that the other folds favor
     */
    record Standings(NamedPredictor winner, List<Attempt> attempts) {}

    /** Takes at least one predictor, the simplest first. */
    Contest(List<NamedPredictor> predictors, Scorer scorer, FoldLoop loop) {
        this.entrants = predictors.stream().map(NamedPredictor::variants).toList();
        this.scorer = scorer;
        this.loop = loop;
    }

    /** The variant to use unless another proves better. */
    NamedPredictor first() {
        return entrants.get(0).get(0);
    }

    boolean hasChoice() {
        return entrants.size() > 1 || entrants.get(0).size() > 1;
    }

    Standings run(String task, List<Attempt> attempts) {
        List<Attempt> judges = Attempt.enough(attempts, loop.dealing());
        List<List<NamedPredictor>> left = promising(task, judges);
        List<NamedPredictor> variants =
                left.stream().flatMap(List::stream).distinct().toList();
        if (variants.size() == 1) {
            return new Standings(
                    first(),
                    attempts.stream().map(attempt -> attempt.with(first())).toList());
        }
        List<Map<NamedPredictor, double[]>> errors = loop.map(task, judges, attempt -> errors(attempt, variants));
        NamedPredictor winner = winner(left, errors, loop.jury(judges));
        List<Attempt> settled = new ArrayList<>();
        for (int f = 0; f < attempts.size(); f++) {
            // In a large ensemble only some folds judge, and their say in the choice is too small to flatter it.
            boolean nested = judges.size() == attempts.size();
            settled.add(attempts.get(f)
                    .with(nested ? winner(left, Fold.allBut(f, errors), loop.jury(Fold.allBut(f, judges))) : winner));
        }
        return new Standings(winner, settled);
    }

    /** Leaves out each predictor whose first variant cannot be clearly better than the simplest. */
    private List<List<NamedPredictor>> promising(String task, List<Attempt> judges) {
        List<Attempt> few = Attempt.few(judges, loop.dealing());
        if (few.size() == judges.size() || entrants.size() == 1) {
            return entrants;
        }
        List<NamedPredictor> firsts =
                entrants.stream().map(variants -> variants.get(0)).toList();
        List<Map<NamedPredictor, double[]>> errors = loop.map(task, few, attempt -> errors(attempt, firsts));
        Jury jury = loop.jury(few);
        double[] simplest = pooled(first(), errors);
        return entrants.stream()
                .filter(variants -> {
                    double[] gains = Rows.difference(simplest, pooled(variants.get(0), errors));
                    return variants.contains(first())
                            || jury.mean(gains) + SIGNIFICANT * jury.standardError(gains)
                                    > LEAST_GAIN * jury.mean(simplest);
                })
                .toList();
    }

    /** Each variant's error in each held-out realization, summed over the designs. */
    private Map<NamedPredictor, double[]> errors(Attempt attempt, List<NamedPredictor> variants) {
        Map<NamedPredictor, double[]> errors = new HashMap<>();
        for (int[] design : attempt.chosen().designs()) {
            Trial trial =
                    scorer.trial(attempt.fold(), design, attempt.strategy().recipe());
            for (NamedPredictor variant : variants) {
                Monitor.checkCancelled();
                double[] sums = errors.computeIfAbsent(
                        variant, key -> new double[attempt.fold().heldOutCount()]);
                Rows.addScaled(1, trial.errors(variant.fit(trial.training())), sums);
            }
        }
        return errors;
    }

    private NamedPredictor winner(
            List<List<NamedPredictor>> entrants, List<Map<NamedPredictor, double[]>> errors, Jury jury) {
        return entrants.stream()
                .map(variants -> Collections.min(
                        variants, Comparator.comparingDouble(variant -> jury.mean(pooled(variant, errors)))))
                .reduce((simpler, other) ->
                        isClearlyBetter(pooled(other, errors), pooled(simpler, errors), jury) ? other : simpler)
                .orElseThrow();
    }

    private static boolean isClearlyBetter(double[] errors, double[] others, Jury jury) {
        double[] gains = Rows.difference(others, errors);
        return jury.mean(gains) > Math.max(SIGNIFICANT * jury.standardError(gains), LEAST_GAIN * jury.mean(others));
    }

    private static double[] pooled(NamedPredictor variant, List<Map<NamedPredictor, double[]>> errors) {
        return errors.stream()
                .flatMapToDouble(fold -> Arrays.stream(requireNonNull(fold.get(variant))))
                .toArray();
    }
}
