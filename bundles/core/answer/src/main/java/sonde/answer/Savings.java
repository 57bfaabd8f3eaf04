package sonde.answer;

import java.util.Optional;
import sonde.api.model.Site;
import sonde.api.result.Answer;
import sonde.api.result.Gain;
import sonde.api.result.Payoff;
import sonde.text.Figures;

/** Sets what a design saves against what it costs, where the loss is in the unit of the costs. */
record Savings(Findings.Judged judged, Circumstances study) {
    Optional<Payoff> payoff() {
        Answer answer = judged.answer();
        if (Double.isNaN(answer.perfect())) {
            return Optional.empty();
        }
        int count = judged.added().size();
        double[] savings = new double[count + 1];
        double[] costs = new double[count + 1];

        for (int k = 0; k < count; k++) {
            savings[k + 1] = answer.today() * judged.gains().bySize().get(k).share();
            Site site = judged.added().get(k).site();
            costs[k + 1] = costs[k] + (site.status() == Site.Status.EXISTING ? 0 : site.cost());
        }
        boolean priced = study.hasCosts(judged.design())
                || study.sites().candidates().stream().anyMatch(site -> site.cost() != 1);
        return Optional.of(new Payoff(savings, costs, Math.max(0, answer.today() - answer.perfect()), priced));
    }

    Optional<String> sentences() {
        return payoff().map(payoff ->
                against(payoff) + " Perfect information would save " + amount(payoff.perfect()) + ".");
    }

    private String against(Payoff payoff) {
        int count = payoff.savings().length - 1;
        double saving = payoff.savings()[count];
        double cost = payoff.costs()[count];
        Gain gain = judged.answer().gain();
        double low = judged.answer().today() * gain.low();
        double high = judged.answer().today() * gain.high();
        String start = "The expected saving is " + amount(saving)
                + (gain.isBounded() ? " (" + amount(low) + " to " + amount(high) + ")" : "");
        if (!payoff.priced()) {
            return start
                    + (saving > 0 && !judged.isUnconfirmed()
                            ? ", so the design pays if it costs less."
                            : ", so the design is not shown to pay at any cost.");
        }
        String verdict = saving > cost
                ? low <= cost ? "probably pays" : "pays"
                : high > cost ? "probably does not pay" : "does not pay";
        int paying = payoff.paying();
        return start + " against a cost of " + Figures.given(cost) + ", so the design " + verdict
                + (paying == 0 || paying == count
                        ? "."
                        : "; stopping after " + study.sensors(paying) + " would pay best.");
    }

    private static String amount(double value) {
        return Figures.significant(value, 3);
    }
}
