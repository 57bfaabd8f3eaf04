package sonde.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Result;

/** What the other candidates are worth, and which could stand in for a chosen one. */
final class CandidateSection {
    private static final int NEXT_BEST = 5;

    private CandidateSection() {}

    static void write(Result result, Geography geography, Html html) {
        CandidateWorth worth = result.candidateWorth();
        if (worth == null) {
            return;
        }
        html.section("What each candidate is worth");
        html.element(
                "p",
                html.reword(
                        "These figures come from the realizations that chose the sensors, and are not validated. worth.csv has them for every candidate."));
        WorthMapFigure.write(result, worth, geography, html);
        nextBest(result.sites().candidates(), worth.total(), result.priorTrace(), html);
        StandInFigure.write(result, worth, geography, html);
        html.endSection();
    }

    private static void nextBest(List<Site> sites, CandidateWorth.Changes changes, double prior, Html html) {
        List<Integer> best = IntStream.range(0, sites.size())
                .filter(s -> sites.get(s).status() == Site.Status.CANDIDATE && !Double.isNaN(changes.added()[s]))
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -changes.added()[s]))
                .limit(NEXT_BEST)
                .toList();
        if (!best.isEmpty()) {
            new Table(best.size())
                    .text("Candidate", row -> sites.get(best.get(row)).name())
                    .number("Added to the design", row -> Format.percent(changes.added()[best.get(row)] / prior))
                    .number("Alone", row -> Format.percent(changes.alone()[best.get(row)] / prior))
                    .write(
                            html,
                            "The candidates that would add most as one more sensor, as shares of the prior variance.");
        }
    }
}
