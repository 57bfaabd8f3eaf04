package sonde.engine.validate;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sonde.engine.estimate.Cases;
import sonde.engine.estimate.GaussianRecipe;
import sonde.engine.predict.Strategy;
import sonde.engine.problem.NamedPredictor;

/** Judges by squared error. That has a closed form for the Gaussian's mean, and leaves the way of estimating to be settled. */
final class SquaredErrorJudging implements Judging {
    /** Where the claimed and the validated gain differ by less than this share of the trace, shrinkage cannot pay. */
    private static final double AGREEMENT = 0.02;

    private final Chooser chooser;
    private final List<NamedPredictor> predictors;
    private final Tuner tuner;
    private final Scorer scorer;
    private final FoldLoop loop;
    private final Contest contest;

    /** The strategy that all the folds favor, and each fold with the one that the others favor. */
    record Tuning(Strategy strategy, List<Attempt> attempts) {}

    /** With no predictors, the estimate is the Gaussian's mean. */
    SquaredErrorJudging(Chooser chooser, Tuner tuner, List<NamedPredictor> predictors, FoldLoop loop, long seed) {
        this.chooser = chooser;
        this.predictors = predictors.isEmpty()
                ? List.of(NamedPredictor.NONE)
                : predictors.stream()
                        .sorted(Comparator.comparingInt((NamedPredictor each) ->
                                        each.predictor().complexity())
                                .thenComparing(NamedPredictor::name))
                        .toList();
        this.tuner = tuner;
        this.loop = loop;
        scorer = new Scorer(chooser.problem(), chooser.data(), seed);
        contest = new Contest(this.predictors, scorer, loop);
    }

    /** Whether its predictor has had to win against others. */
    boolean hasRivals() {
        return predictors.size() > 1;
    }

    /** Whether anything was left to {@code auto}. */
    boolean hasChoice() {
        return tuner.hasChoice() || contest.hasChoice();
    }

    @Override
    public GaussianRecipe recipe() {
        return tuner.first();
    }

    @Override
    public double[][] losses(Fold fold, ChosenDesigns chosen, int[] design) {
        if (chooser.data().hasGaps()
                || (chosen.recipe().shrinkage() > 0 && chooser.problem().twins().exist())) {
            return scorer.linear(fold, design, chosen.recipe());
        }
        Cases heldOut = fold.scored(chooser.data()).cases();
        return chosen.gaussian().condition(design).errors(heldOut.targets(), heldOut.readings());
    }

    @Override
    public Panel settle(ChosenDesigns whole, List<FoldDesigns> folds, Function<GaussianRecipe, Panel> again) {
        GaussianRecipe choosing = whole.recipe();
        if (folds.isEmpty()) {
            return new Assessment(
                    this,
                    chooser,
                    scorer,
                    loop,
                    whole,
                    new Tuning(new Strategy(choosing, contest.first()), List.of()),
                    false);
        }
        boolean ample = agrees(whole, folds);
        Tuning linear = tuneLinear("Tuning", folds, ample);
        GaussianRecipe best = linear.strategy().recipe();
        // Unlike shrinkage, the ridge is part of the covariances, so one who asks for regression gets its best.
        if (choosing.equals(tuner.first())
                && choosing.estimator() == best.estimator()
                && choosing.ridge() != best.ridge()) {
            return again.apply(new GaussianRecipe(best.estimator(), best.ridge(), choosing.shrinkage()));
        }
        return new Assessment(
                this, chooser, scorer, loop, whole, tunePredictor("Trying predictors", linear, contest), ample);
    }

    private boolean agrees(ChosenDesigns whole, List<FoldDesigns> folds) {
        Jury jury = loop.dealing().jury(folds.stream().map(FoldDesigns::fold).toList());
        return IntStream.range(0, whole.designs().size()).allMatch(d -> {
            int[] design = whole.designs().get(d);
            double[] traces = whole.traces(design);
            Losses losses =
                    Losses.of(folds.stream().map(fold -> fold.errors().get(d)).toList(), jury, design.length);
            double gain = losses.mean(0) - losses.mean(design.length);
            return Math.abs(traces[0] - traces[design.length] - gain) <= AGREEMENT * traces[design.length];
        });
    }

    /** Tunes anew, between the simplest predictor and the one that won with all the realizations. */
    List<Attempt> retuned(String task, List<FoldDesigns> folds, NamedPredictor winner, boolean ample) {
        List<NamedPredictor> both = predictors.stream()
                .filter(each -> each.equals(predictors.get(0)) || each.name().equals(winner.name()))
                .toList();
        return tunePredictor(task, tuneLinear(task, folds, ample), new Contest(both, scorer, loop))
                .attempts();
    }

    private Tuning tuneLinear(String task, List<FoldDesigns> chosen, boolean ample) {
        if (ample || !tuner.hasChoice()) {
            Strategy same = new Strategy(chosen.get(0).recipe(), contest.first());
            return new Tuning(
                    same, chosen.stream().map(fold -> new Attempt(fold, same)).toList());
        }
        List<double[]> errors = loop.map(task, chosen, tuner::errors);
        return new Tuning(
                new Strategy(tuner.best(errors), contest.first()),
                IntStream.range(0, chosen.size())
                        .mapToObj(f -> new Attempt(
                                chosen.get(f), new Strategy(tuner.best(Fold.allBut(f, errors)), contest.first())))
                        .toList());
    }

    private static Tuning tunePredictor(String task, Tuning linear, Contest contest) {
        Contest.Standings standings = contest.run(task, linear.attempts());
        return new Tuning(new Strategy(linear.strategy().recipe(), standings.winner()), standings.attempts());
    }
}
