package sonde.answer;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.model.Site;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Approach;
import sonde.api.result.PredictorChoice;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.api.result.Worth;
import sonde.text.Figures;
import sonde.text.Numbers;
import sonde.text.Phrases;

/** How an answer was reached, and the figures behind it, for one who asks. */
public final class Details {
    private Details() {}

    public static Summary of(Result given) {
        ResultValue result = (ResultValue) given;
        ChainSummary chains = result.chains();
        return chains != null
                ? new Summary(List.of(result.approach().estimator() + ": " + chains(chains)), List.of(), List.of())
                : new Summary(
                        Stream.of(sizes(result), method(result), predictor(result.approach()), validation(result))
                                .filter(line -> !line.isEmpty())
                                .toList(),
                        result.designs().stream()
                                .map(design -> steps(result, design))
                                .toList(),
                        List.of());
    }

    private static String chains(ChainSummary chains) {
        return Phrases.count(chains.chains(), "chain") + " of " + Phrases.count(chains.steps(), "step")
                + ", " + Figures.percent(chains.acceptance()) + " accepted, least effective sample size "
                + Math.round(chains.effectiveSampleSize()) + ", greatest R-hat " + Figures.of(chains.rHat());
    }

    private static String sizes(Result result) {
        int used = result.realizations().used();
        int dropped = result.realizations().dropped().size();
        return (used == 0
                        ? ""
                        : Phrases.count(used, result.words().run()) + (dropped == 0 ? "" : " (" + dropped + " dropped)")
                                + ", ")
                + (result.measure() == null
                        ? Phrases.count(result.targets().names().size(), "target") + ", "
                        : "")
                + Phrases.count(result.sites().candidates().size(), "candidate");
    }

    private static String method(Result result) {
        Approach approach = result.approach();
        if (result.measure() != null) {
            return approach.criterion() + (approach.search() == null ? "" : ", " + approach.search() + " search");
        }
        return (approach.criterion() == null ? "" : approach.criterion() + ", ")
                + (approach.search() == null ? "" : approach.search() + " search, ") + approach.estimator()
                + " estimator"
                + (approach.ridge() == null ? "" : ", ridge " + Phrases.number(approach.ridge()))
                + ", shrinkage " + Phrases.number(approach.shrinkage());
    }

    private static String validation(ResultValue result) {
        Validation validation = result.designs().get(0).validation();
        if (validation == null) {
            return "";
        }
        double[] relative = result.designs().size() > 1 ? null : validation.relativeErrors();
        return "validated "
                + (validation.folds() == 0
                        ? "on the test " + result.circumstances().runs()
                        : "in " + validation.folds() + " folds")
                + (relative == null
                        ? ""
                        : ", relative error from " + Figures.percent(relative[0]) + " to "
                                + Figures.percent(relative[relative.length - 1]));
    }

    private static String predictor(Approach approach) {
        PredictorChoice predictor = approach.predictor();
        if (predictor == null) {
            return "";
        }
        StringJoiner line = new StringJoiner(", ").add(predictor.name() + " predictor");
        predictor
                .settings()
                .values()
                .forEach((key, value) -> line.add(key + " "
                        + value.items().stream()
                                .map(item -> Numbers.parse(item).stream()
                                        .mapToObj(Phrases::number)
                                        .findAny()
                                        .orElse(item))
                                .collect(Collectors.joining(" "))));
        return line.toString();
    }

    /** Row 0 holds with no sensors. */
    private static SummaryTable steps(ResultValue result, ScoredDesign design) {
        List<ScoredDesign.Step> steps = design.steps();
        SummaryTable table = new SummaryTable(steps.size() + 1);
        table.right("#", Integer::toString);
        table.left(
                result.designs().size() > 1 ? design.name() : result.words().sensor(),
                row -> row == 0
                        ? "(none)"
                        : steps.get(row - 1).site().name()
                                + (steps.get(row - 1).site().status() == Site.Status.EXISTING ? " (existing)" : ""));
        if (result.measure() != null || result.findings().hasOwnScore()) {
            table.right(
                    "score",
                    row -> row == 0 ? "" : Figures.of(steps.get(row - 1).score()));
        }
        if (result.measure() == null) {
            table.right(
                    "trace",
                    row -> Figures.of(
                            row == 0 ? result.priorTrace() : steps.get(row - 1).trace()));
        }
        Worth worth = design.worth();
        if (worth != null) {
            table.left(
                    "left with enough " + result.circumstances().runs(),
                    row -> Figures.withError(worth.traces()[row], worth.standardErrors()[row])
                            + (row >= worth.roughFrom() ? " rough" : ""));
        }
        Validation validation = design.validation();
        if (validation != null) {
            table.left(
                    "validated error",
                    row -> Figures.withError(
                            validation.errors()[row], validation.standardErrors()[row]));
        }
        return table;
    }
}
