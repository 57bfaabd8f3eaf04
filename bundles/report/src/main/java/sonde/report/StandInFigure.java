package sonde.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;

/** The candidates that could take a sensor's place, on a map and in a table. */
final class StandInFigure {
    /** Each sensor has its best stand-in, and more while the map stays legible. */
    private static final int FEW = 12;

    private static final int MOST_LISTED = 100;
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private StandInFigure() {}

    static void write(Result result, CandidateWorth worth, Geography geography, Html html) {
        Map<Site, List<CandidateWorth.StandIn>> bySensor = worth.standIns().stream()
                .collect(
                        Collectors.groupingBy(CandidateWorth.StandIn::sensor, LinkedHashMap::new, Collectors.toList()));
        List<CandidateWorth.StandIn> rows = bySensor.values().stream()
                .flatMap(best -> best.stream().limit(Math.max(1, FEW / bySensor.size())))
                .limit(MOST_LISTED)
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        List<Site> sensors = result.designs().get(0).steps().stream()
                .map(ScoredDesign.Step::site)
                .toList();
        List<Site> substitutes =
                rows.stream().map(CandidateWorth.StandIn::substitute).toList();
        List<Site> marked = substitutes.stream()
                .filter(site -> site.place() != null)
                .distinct()
                .limit(LETTERS.length())
                .toList();
        Function<Site, String> letter =
                site -> marked.contains(site) ? String.valueOf(LETTERS.charAt(marked.indexOf(site))) : Format.NONE;
        Table table = new Table(rows.size()).text("In place of", row -> {
            Site sensor = rows.get(row).sensor();
            return (sensors.indexOf(sensor) + 1) + ". " + sensor.name();
        });
        table.text("Stand-in", row -> substitutes.get(row).name());
        if (!marked.isEmpty()) {
            List<Data> marks = marked.stream()
                    .map(site -> SiteMapFigure.mark(letter.apply(site), site, "standIn"))
                    .toList();
            Data map = SiteMapFigure.map(result, geography)
                    .child(
                            "standIns",
                            geography.points(Geography.places(marked)).children("sensors", marks));
            html.figure("site-map", map, "Stand-ins for the sensors", "Letters and numbers are those of the tables.");
            table.number("Mark", row -> letter.apply(substitutes.get(row)));
        }
        SensorSection.addPlacesAndCosts(result.sites(), substitutes, table);
        table.number("Gain lost", row -> Format.percent(rows.get(row).loss() / result.priorTrace()));
        table.write(
                html,
                "If a sensor cannot be built: the best candidates that the constraints allow in its place."
                        + (rows.size() < worth.standIns().size() ? " result.json has more." : ""));
    }
}
