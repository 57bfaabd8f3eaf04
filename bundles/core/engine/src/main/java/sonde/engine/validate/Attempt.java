package sonde.engine.validate;

import java.util.List;
import sonde.engine.predict.Strategy;
import sonde.engine.problem.NamedPredictor;

/** The whole method as one fold repeats it: its designs, and its way of estimating from them. */
record Attempt(FoldDesigns chosen, Strategy strategy) {
    /** Unlike the Gaussian's mean, a predictor is costly to score, and so many held-out realizations are enough. */
    private static final int ENOUGH = 1000;

    private static final int FEW = 300;

    Fold fold() {
        return chosen.fold();
    }

    Attempt with(NamedPredictor predictor) {
        return new Attempt(chosen, new Strategy(strategy.recipe(), predictor));
    }

    /** As many of the folds as it takes to score a predictor well, and at least two. */
    static List<Attempt> enough(List<Attempt> attempts, Dealing dealing) {
        // Each block of a record is a season of its own, so all must have a say.
        return dealing.isSerial()
                ? scoringAtMost(ENOUGH / Math.max(1, attempts.size()) + 1, attempts)
                : holding(ENOUGH, scoringAtMost(ENOUGH / 2, attempts));
    }

    /** Fewer of those, which show whether a predictor has anything to offer; or all, where some would not stand for them. */
    static List<Attempt> few(List<Attempt> attempts, Dealing dealing) {
        return dealing.isSerial() ? attempts : holding(FEW, attempts);
    }

    private static List<Attempt> scoringAtMost(int most, List<Attempt> attempts) {
        return attempts.stream()
                .map(attempt -> new Attempt(attempt.chosen.scoringAtMost(most), attempt.strategy))
                .toList();
    }

    /** The first of the folds, until they hold out so many realizations. */
    private static List<Attempt> holding(int realizations, List<Attempt> attempts) {
        int count = 0;
        for (int held = 0; held < realizations && count < attempts.size(); count++) {
            held += attempts.get(count).fold().heldOutCount();
        }
        return attempts.subList(0, count);
    }
}
