package sonde.report;

import java.util.ArrayList;
import java.util.List;
import sonde.api.result.Approach;
import sonde.api.result.PredictorChoice;
import sonde.api.result.Result;
import sonde.api.result.Validation;
import sonde.text.StudyFile;

/** How the answer was reached, and how to reach it again. */
final class MethodSection {
    private MethodSection() {}

    static void write(Result result, Html html) {
        html.section("Method");
        if (result.chains() == null) {
            html.facts(facts(result).toArray(new String[0]));
        } else {
            html.facts("Sampler", result.approach().estimator());
        }
        if (!result.notes().isEmpty()) {
            html.list(result.notes());
        }
        html.endSection();

        html.section("To repeat this run");
        html.open("p").text("Save these settings as ").element("code", "study.toml");
        html.text(" and run ").element("code", "sonde " + result.command() + " study.toml");
        html.text(".").close("p");
        html.element("pre", StudyFile.format(result.settings())).endSection();
    }

    private static List<String> facts(Result result) {
        Approach approach = result.approach();
        List<String> facts = new ArrayList<>();
        if (approach.criterion() != null) {
            facts.addAll(List.of("Criterion", approach.criterion()));
        }
        if (approach.search() != null) {
            facts.addAll(List.of("Search", approach.search()));
        }
        if (result.measure() == null) {
            facts.addAll(List.of("Estimator", approach.estimator(), "Shrinkage", Format.given(approach.shrinkage())));
        }
        if (approach.ridge() != null) {
            facts.addAll(List.of("Ridge", Format.given(approach.ridge())));
        }
        PredictorChoice predictor = approach.predictor();
        if (predictor != null) {
            facts.addAll(List.of("Predictor", predictor.name()));
        }
        Validation validation = result.designs().get(0).validation();
        facts.add("Validation");
        if (validation == null) {
            facts.add("none");
        } else {
            facts.add(
                    validation.folds() == 0
                            ? result.realizations().basis().reword("test ensemble")
                            : Format.count(validation.folds(), "fold"));
            double[] relative = validation.relativeErrors();
            if (relative != null && result.designs().size() == 1) {
                String change = Format.percent(relative[0]) + " to " + Format.percent(relative[relative.length - 1]);
                facts.addAll(List.of("Relative error", change));
            }
        }
        return facts;
    }
}
