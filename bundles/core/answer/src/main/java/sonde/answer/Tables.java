package sonde.answer;

import java.util.Arrays;
import java.util.List;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.result.Gain;
import sonde.api.result.Quantiles;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSummary;
import sonde.api.result.Validation;
import sonde.api.result.Worth;
import sonde.text.CsvWriter;

/** The CSV files of a result. A figure that does not apply is an empty cell, but for a trace, which is NaN. */
public final class Tables {
    private Tables() {}

    public static void design(Result result, CsvWriter csv) {
        ScoredDesign design = result.designs().get(0);
        header(
                csv,
                "sensor",
                "x",
                "y",
                "cost",
                "existing",
                "trace",
                "score",
                "contribution",
                "validated_error",
                "standard_error",
                "worth",
                "worth_standard_error",
                "gain",
                "site",
                "site_cost");
        SiteDetails details = result.siteDetails();
        for (int i = 0; i < design.steps().size(); i++) {
            ScoredDesign.Step step = design.steps().get(i);
            Point place = step.site().place();
            SharedSite shared = details.of(step.site()).shared();
            double siteCost = details.siteCost(step.site());
            csv.text(step.site().name());
            if (place == null) {
                csv.text("").text("");
            } else {
                csv.number(place.x()).number(place.y());
            }
            csv.number(details.of(step.site()).ownCost())
                    .text(Boolean.toString(step.site().status() == Site.Status.EXISTING));
            csv.number(step.trace()).number(step.score()).number(step.contribution());
            validated(design, i + 1, csv)
                    .numberIfAny(
                            i < design.inPlace()
                                    ? Double.NaN
                                    : result.gains()
                                            .get(0)
                                            .bySize()
                                            .get(i - design.inPlace())
                                            .share())
                    .text(shared == null ? "" : shared.name())
                    .numberIfAny(siteCost > 0 ? siteCost : Double.NaN)
                    .endRow();
        }
    }

    public static void comparison(ResultValue result, CsvWriter csv) {
        header(
                csv,
                "design",
                "sensors",
                "cost",
                "trace",
                "score",
                "validated_error",
                "standard_error",
                "worth",
                "worth_standard_error",
                "gain",
                "low",
                "high");
        for (Findings.Judged judged : result.findings().designs()) {
            ScoredDesign design = judged.design();
            Gain gain = judged.answer().gain();
            csv.text(design.name()).number(design.steps().size()).number(design.cost());
            csv.number(design.trace()).number(design.score());
            validated(design, design.steps().size(), csv)
                    .number(gain.share())
                    .numberIfAny(gain.low())
                    .numberIfAny(gain.high())
                    .endRow();
        }
    }

    private static CsvWriter validated(ScoredDesign design, int sensors, CsvWriter csv) {
        Validation validation = design.validation();
        if (validation == null) {
            csv.text("").text("");
        } else {
            csv.number(validation.errors()[sensors]).number(validation.standardErrors()[sensors]);
        }
        Worth worth = design.worth();
        return worth == null
                ? csv.text("").text("")
                : csv.number(worth.traces()[sensors]).number(worth.standardErrors()[sensors]);
    }

    public static void posterior(ResultValue result, CsvWriter csv) {
        Findings.Estimates estimates = result.findings().estimates();
        Quantiles quantiles = result.quantiles();
        TargetSummary targets = estimates.summary();
        double[] mean = targets.mean();
        csv.text("parameter").text("prior_mean").text("prior_sd");
        (mean == null ? csv : csv.text("mean")).text("sd").text("today_sd").text("unit");
        (quantiles == null ? csv : csv.text("p05").text("p50").text("p95")).endRow();
        for (int j = 0; j < targets.names().size(); j++) {
            csv.text(targets.names().get(j)).number(targets.priorMean()[j]).number(targets.priorSd()[j]);
            (mean == null ? csv : csv.number(mean[j])).number(targets.sd()[j]);
            csv.number(estimates.todaySd()[j]).text(estimates.spread().units().get(j));
            if (quantiles != null) {
                csv.numberIfAny(quantiles.p05()[j])
                        .numberIfAny(quantiles.p50()[j])
                        .numberIfAny(quantiles.p95()[j]);
            }
            csv.endRow();
        }
    }

    public static void targetRows(List<String> names, TargetRows table, CsvWriter csv) {
        header(csv.text(table.heading()), names.toArray(String[]::new));
        for (int i = 0; i < table.values().length; i++) {
            csv.text(table.labels().get(i));
            Arrays.stream(table.values()[i]).forEach(csv::number);
            csv.endRow();
        }
    }

    private static void header(CsvWriter csv, String... names) {
        Arrays.stream(names).forEach(csv::text);
        csv.endRow();
    }
}
