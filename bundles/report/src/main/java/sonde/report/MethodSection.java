package sonde.report;

import java.util.ArrayList;
import java.util.List;
import sonde.results.Result;
import sonde.results.Validation;
import sonde.text.StudyFile;

/** How the answer was reached, and how to reach it again. */
final class MethodSection {
    private MethodSection() {}

    static void write(Result result, Html html) {
        html.section("Method");
        if (result.chains() == null) {
            html.facts(facts(result).toArray(new String[0]));
        } else {
            html.facts("Sampler", result.recipe().estimator());
        }
        if (!result.notes().isEmpty()) {
            html.list(result.notes());
        }
        html.close("section");

        html.section("To repeat this run");
        html.open("p").text("Save these settings as ").element("code", "study.toml");
        html.text(" and run ").element("code", "sonde " + result.command() + " study.toml");
        html.text(".").close("p");
        html.element("pre", StudyFile.format(result.settings())).close("section");
    }

    private static List<String> facts(Result result) {
        Result.Recipe recipe = result.recipe();
        List<String> facts = new ArrayList<>(List.of("Criterion", recipe.criterion()));
        if (recipe.search() != null) {
            facts.addAll(List.of("Search", recipe.search()));
        }
        facts.addAll(List.of("Estimator", recipe.estimator(), "Shrinkage", Format.given(recipe.shrinkage())));
        if (recipe.ridge() != null) {
            facts.addAll(List.of("Ridge", Format.given(recipe.ridge())));
        }
        Validation validation = result.designs().get(0).validation();
        facts.add("Validation");
        if (validation == null) {
            facts.add("none");
        } else {
            facts.add(validation.folds() == 0 ? "test ensemble" : Format.count(validation.folds(), "fold"));
            double[] relative = validation.relativeErrors();
            if (relative != null && result.designs().size() == 1) {
                String change = Format.percent(relative[0]) + " to " + Format.percent(relative[relative.length - 1]);
                facts.addAll(List.of("Relative error", change));
            }
        }
        return facts;
    }
}
