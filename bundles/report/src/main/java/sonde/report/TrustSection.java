package sonde.report;

import java.util.List;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Basis;
import sonde.api.result.Dropped;
import sonde.api.result.LearningPoint;
import sonde.api.result.Realizations;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;

/** The evidence behind the answer: the learning curve, the chains, and what was left out. */
final class TrustSection {
    private static final int MOST_DROPPED = 50;

    private TrustSection() {}

    static void write(Result result, Html html) {
        if (result.learningCurve().size() > 1) {
            learningCurve(result, html.section(html.reword("Would more model runs help?")));
            html.endSection();
        }
        if (result.chains() != null) {
            chains(result.chains(), html.section("The Markov chains"));
            html.endSection();
        }
        Realizations realizations = result.realizations();
        if (!realizations.dropped().isEmpty() || !realizations.droppedColumns().isEmpty()) {
            html.section("What was left out");
            dropped("Realization", "realization", realizations.dropped(), html);
            boolean records = realizations.basis() == Basis.RECORDS;
            dropped(
                    records ? "Station" : "Column",
                    records ? "station" : "column",
                    realizations.droppedColumns(),
                    html);
            html.endSection();
        }
    }

    private static void learningCurve(Result result, Html html) {
        List<LearningPoint> points = result.learningCurve();
        ScoredDesign design = result.designs().get(0);
        Data curve = new Data()
                .with("x", points.stream().map(LearningPoint::realizations).toList())
                .series("y", points.stream().mapToDouble(LearningPoint::error).toArray())
                .series(
                        "error",
                        points.stream()
                                .mapToDouble(LearningPoint::standardError)
                                .toArray())
                .series("predicted", design.trace());
        Validation validation = design.validation();
        curve.series("prior", validation == null ? result.priorTrace() : validation.priorError());
        html.figure(
                "learning-curve",
                curve,
                html.reword("The error against the number of runs"),
                "The validated error of " + (result.designs().size() > 1 ? design.name() : "the whole design")
                        + html.reword(
                                " when only so many realizations are used. If the curve still falls at its right end, more"
                                        + " runs would improve the answer."));
    }

    private static void chains(ChainSummary chains, Html html) {
        html.element(
                "p",
                chains.converged()
                        ? "The chains passed the checks for convergence."
                        : "The chains have not converged, so do not rely on the estimates. Run longer chains.");
        html.facts(
                "Chains", Format.count(chains.chains()),
                "Steps kept in each", Format.count(chains.steps()),
                "Burn-in steps", Format.count(chains.burnIn()),
                "Step size", Format.significant(chains.stepSize(), 3),
                "Proposals accepted", Format.percent(chains.acceptance()),
                "Least effective sample size", Format.significant(chains.effectiveSampleSize(), 3),
                "Greatest R-hat", Format.number(chains.rHat()));
    }

    private static void dropped(String heading, String noun, List<Dropped> dropped, Html html) {
        if (dropped.isEmpty()) {
            return;
        }
        String count = Format.count(dropped.size(), noun);
        new Table(Math.min(dropped.size(), MOST_DROPPED))
                .text(heading, row -> dropped.get(row).name())
                .text("Reason", row -> dropped.get(row).reason())
                .write(
                        html,
                        dropped.size() > MOST_DROPPED
                                ? "The first " + MOST_DROPPED + " of " + count + "."
                                : count + ".");
    }
}
