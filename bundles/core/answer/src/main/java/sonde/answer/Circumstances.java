package sonde.answer;

import java.util.List;
import java.util.function.UnaryOperator;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.result.Realizations;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Words;
import sonde.text.Phrases;
import sonde.text.ShortNames;

/**
 * What a study's findings rest on.
 *
 * @param effectiveRuns how many runs of equal weight would tell as much
 * @param exact whether the model itself is linear, and gave its map in place of runs
 * @param metricNamed whether the study or its criterion said how designs are to be judged
 * @param known what is known today beside the existing sensors, each such as {@code the seasons}
 * @param remarks sentences that close the answer
 */
public record Circumstances(
        String command,
        Realizations realizations,
        Words words,
        double effectiveRuns,
        SiteMap sites,
        SiteDetails siteDetails,
        boolean exact,
        boolean metricNamed,
        List<String> known,
        List<String> remarks,
        Settings settings) {
    /** Such as {@code 3 stations}. */
    public String sensors(long count) {
        return Phrases.count(count, words.sensor());
    }

    /** Such as {@code records}. */
    public String runs() {
        return words.run() + "s";
    }

    /** Such as {@code these 50 runs}. */
    String theseRuns() {
        return "these " + Phrases.count(realizations.used(), words.run())
                + (Math.round(effectiveRuns) < realizations.used()
                        ? ", which count as " + Math.round(effectiveRuns) + ","
                        : "");
    }

    public boolean infers() {
        return command.equals("infer");
    }

    /** Whether the criterion seeks something else than what the design is judged by. */
    boolean judgesOtherwise(Findings findings) {
        return !metricNamed
                && findings.lead().kept().isEmpty()
                && findings.approach().search() != null
                && findings.hasOwnScore();
    }

    /** Shortened among all the candidates. */
    List<String> labels(List<ScoredDesign.Step> steps) {
        UnaryOperator<String> label =
                ShortNames.among(sites.candidates().stream().map(Site::name).toList());
        return steps.stream().map(step -> label.apply(step.site().name())).toList();
    }

    public boolean hasCosts(ScoredDesign design) {
        return settings.has("budget")
                || design.steps().stream()
                        .map(ScoredDesign.Step::site)
                        .anyMatch(site -> site.cost() != 1 || siteDetails.siteCost(site) > 0);
    }
}
