package sonde.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.answer.Findings;
import sonde.answer.Summary;
import sonde.answer.SummaryTable;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.result.CandidateWorth;
import sonde.api.result.ScoredDesign;
import sonde.text.Figures;

/** What the other candidates would gain, and which could stand in for a chosen one. */
final class CandidateSection {
    private static final int NEXT_BEST = 5;

    /** Each sensor has its best stand-in, and more while the map stays legible. */
    private static final int FEW_STAND_INS = 12;

    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private CandidateSection() {}

    static void write(Subject subject, Html html) {
        CandidateWorth worth = subject.result().candidateWorth();
        if (worth == null || subject.lead().answer().today() == 0) {
            return;
        }
        html.section("The other candidates")
                .element(
                        "p",
                        "These figures serve to rank the candidates, and are not validated."
                                + (subject.lead()
                                                .kept()
                                                .filter(Findings.Kept::own)
                                                .isPresent()
                                        ? " They come from the criterion's own score, which allows for curved relations."
                                        : ""));
        WorthMapFigure.write(subject, worth, html);
        nextBest(subject, worth.total(), html);
        standIns(subject, worth.standIns(), html);
        html.endSection();
    }

    private static void nextBest(Subject subject, CandidateWorth.Changes changes, Html html) {
        List<Site> sites = subject.result().sites().candidates();
        List<Integer> best = IntStream.range(0, sites.size())
                .filter(s -> sites.get(s).status() == Site.Status.CANDIDATE && !Double.isNaN(changes.added()[s]))
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -changes.added()[s]))
                .limit(NEXT_BEST)
                .toList();
        SummaryTable table = new SummaryTable(best.size());
        describe(subject, "candidate", best.stream().map(sites::get).toList(), table);
        table.right("added to these", row -> Figures.percent(subject.share(changes.added()[best.get(row)])));
        table.right("alone", row -> Figures.percent(subject.share(changes.alone()[best.get(row)])));
        html.table(
                table,
                "The candidates that would remove most as one more " + subject.sensor() + ". worth.csv has them all.");
    }

    private static void standIns(Subject subject, List<CandidateWorth.StandIn> all, Html html) {
        Map<Site, List<CandidateWorth.StandIn>> bySensor = all.stream()
                .collect(
                        Collectors.groupingBy(CandidateWorth.StandIn::sensor, LinkedHashMap::new, Collectors.toList()));
        List<CandidateWorth.StandIn> rows = bySensor.values().stream()
                .flatMap(best -> best.stream().limit(Math.max(1, FEW_STAND_INS / bySensor.size())))
                .toList();
        List<String> sensors =
                subject.lead().added().stream().map(step -> step.site().name()).toList();
        List<Site> substitutes =
                rows.stream().map(CandidateWorth.StandIn::substitute).toList();
        List<Site> marked = substitutes.stream()
                .filter(site -> site.place() != null)
                .distinct()
                .limit(LETTERS.length())
                .toList();
        Function<Site, String> letter =
                site -> marked.contains(site) ? String.valueOf(LETTERS.charAt(marked.indexOf(site))) : "";
        SummaryTable table = new SummaryTable(rows.size())
                .left(
                        "in place of",
                        row -> (sensors.indexOf(rows.get(row).sensor().name()) + 1) + ". "
                                + subject.label(rows.get(row).sensor()));
        if (!marked.isEmpty()) {
            List<Data> marks = marked.stream()
                    .map(site -> SiteMapFigure.mark(letter.apply(site), subject.label(site), "standIn"))
                    .toList();
            Data map = SiteMapFigure.map(subject)
                    .child(
                            "standIns",
                            subject.geography().points(Geography.places(marked)).children("sensors", marks));
            html.figure(
                    "site-map",
                    map,
                    "Stand-ins for the " + subject.sensor() + "s",
                    "Letters and numbers are those of the tables.");
            table.right("mark", row -> letter.apply(substitutes.get(row)));
        }
        describe(subject, "stand-in", substitutes, table);
        table.right(
                "gain lost", row -> Figures.percent(subject.share(rows.get(row).loss())));
        html.table(
                table,
                "If a " + subject.sensor() + " cannot be had: the best candidates that the limits allow in its place."
                        + (rows.size() < all.size() ? " result.json has more." : ""));
    }

    private static void describe(Subject subject, String heading, List<Site> sites, SummaryTable table) {
        table.left(heading, row -> subject.label(sites.get(row)));
        if (!Geography.places(sites).isEmpty()) {
            Summary.places(subject.result().sites(), sites::get, table);
        }
        if (subject.result().circumstances().hasCosts(subject.lead().design())
                || sites.stream().anyMatch(site -> site.cost() != 1)) {
            table.right("cost", row -> Figures.given(sites.get(row).cost()));
        }
        SiteDetails details = subject.result().siteDetails();
        if (sites.stream()
                .map(site -> details.of(site).shared())
                .anyMatch(shared -> shared != null && shared.cost() > 0)) {
            List<Site> paid = Stream.concat(
                            subject.lead().design().steps().stream().map(ScoredDesign.Step::site),
                            subject.result().sites().candidates().stream()
                                    .filter(site -> site.status() == Site.Status.EXISTING))
                    .toList();
            table.right("to open its site", row -> {
                SharedSite shared = details.of(sites.get(row)).shared();
                return shared == null
                                || paid.stream()
                                        .anyMatch(site ->
                                                shared.equals(details.of(site).shared()))
                        ? ""
                        : Figures.given(shared.cost());
            });
        }
    }
}
