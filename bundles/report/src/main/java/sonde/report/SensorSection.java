package sonde.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.result.Measure;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.ScoredDesign.Step;
import sonde.api.result.Validation;
import sonde.api.result.Worth;

/** The sensors on a map and in a table, or the designs where there are several. */
final class SensorSection {
    private static final int FIRST_OF_MANY = 20;
    private static final int MOST_NAMES = 60;

    private SensorSection() {}

    static void write(Result result, Geography geography, Html html) {
        if (result.designs().size() > 1) {
            html.section("The designs");
            comparison(result, html);
            SiteMapFigure.write(result, geography, html);
            members(result.designs(), html);
        } else {
            html.section(html.reword("The sensors"));
            SiteMapFigure.write(result, geography, html);
            sensors(result, html);
        }
        html.endSection();
    }

    private static void sensors(Result result, Html html) {
        List<Step> steps = result.designs().get(0).steps();
        if (steps.isEmpty()) {
            return;
        }
        int rows = steps.size() <= SiteMapFigure.MOST_NUMBERED ? steps.size() : FIRST_OF_MANY;
        Table table = new Table(rows);
        table.number("No.", row -> Format.count(row + 1));
        table.text("Sensor", row -> label(steps.get(row).site()));
        addPlacesAndCosts(result.sites(), steps.stream().map(Step::site).toList(), table);
        String caption = "The sensors that were measured.";
        Measure measure = result.measure();
        if (measure != null) {
            caption = new LossFigures(measure).addSteps(result.designs().get(0), table);
        } else if (result.chains() == null) {
            addGains(result.designs().get(0), result.priorTrace(), table);
            caption = "Gain is the share of the prior variance that a sensor and those above it are predicted to remove"
                    + (result.designs().get(0).worth() == null ? "" : ", and worth is what they would with enough runs")
                    + ". The last"
                    + " column is the share that would return if that sensor alone were taken from the whole design.";
        }
        if (rows < steps.size()) {
            caption += " These are the first " + rows + " of " + Format.count(steps.size())
                    + " sensors; result.json has them all.";
        }
        table.write(html, caption);
    }

    private static void addGains(ScoredDesign design, double prior, Table table) {
        List<Step> steps = design.steps();
        Worth worth = design.worth();
        if (worth != null) {
            table.share("Worth", row -> 1 - worth.traces()[row + 1] / prior);
        }
        if (steps.stream().anyMatch(step -> Math.abs(step.score() - step.trace()) > 1e-6 * prior)) {
            table.number("Score", row -> Format.number(steps.get(row).score()));
        }
        table.number("Variance left", row -> Format.number(steps.get(row).trace()));
        table.share("Gain", row -> 1 - steps.get(row).trace() / prior);
        table.number("Lost without it", row -> Format.percent(steps.get(row).contribution() / prior));
    }

    private static void comparison(Result result, Html html) {
        List<ScoredDesign> designs = result.designs();
        Table table = new Table(designs.size());
        table.text("Design", row -> designs.get(row).name());
        table.number("Sensors", row -> Format.count(designs.get(row).steps().size()));
        if (hasCosts(result.sites())) {
            table.number("Cost", row -> Format.given(designs.get(row).cost()));
        }
        Measure measure = result.measure();
        if (measure != null) {
            table.write(html, new LossFigures(measure).addDesigns(designs, table));
            return;
        }
        IntFunction<Gains> gains = row -> new Gains(designs.get(row), result.priorTrace());
        if (designs.stream().anyMatch(design -> design.worth() != null)) {
            table.number("Worth", row -> Format.percent(gains.apply(row).worth()));
        }
        table.number("Variance left", row -> Format.number(designs.get(row).trace()));
        table.share("Predicted gain", row -> gains.apply(row).predicted());
        if (designs.stream().anyMatch(design -> design.validation() != null)) {
            table.number("Validated error", row -> {
                Validation validation = designs.get(row).validation();
                return validation == null
                        ? Format.NONE
                        : Format.withError(validation.error(), validation.standardError());
            });
            table.share("Validated gain", row -> gains.apply(row).validated());
        }
        table.write(
                html,
                "Gain is the share of the prior variance, " + Format.number(result.priorTrace())
                        + ", that a design removes"
                        + (designs.get(0).inPlace() > 0 ? "; here, of what the existing sensors leave." : "."));
    }

    private static void members(List<ScoredDesign> designs, Html html) {
        new Table(designs.size())
                .text("Design", row -> designs.get(row).name())
                .text("Sensors", row -> names(designs.get(row).steps()))
                .write(html, "The sensors of each design, in order.");
    }

    private static String names(List<Step> steps) {
        String names = IntStream.range(0, Math.min(steps.size(), MOST_NAMES))
                .mapToObj(i -> (i + 1) + ". " + label(steps.get(i).site()))
                .collect(Collectors.joining(", "));
        return steps.size() > MOST_NAMES ? names + " and " + Format.count(steps.size() - MOST_NAMES) + " more" : names;
    }

    private static String label(Site site) {
        return site.status() == Site.Status.EXISTING ? site.name() + " (existing)" : site.name();
    }

    static void addPlacesAndCosts(SiteMap map, List<Site> sites, Table table) {
        if (!Geography.places(map.candidates()).isEmpty()) {
            table.number(map.geographic() ? "Longitude" : "x", row -> coordinate(sites.get(row), Point::x));
            table.number(map.geographic() ? "Latitude" : "y", row -> coordinate(sites.get(row), Point::y));
        }
        if (hasCosts(map)) {
            // Sensors that exist are paid for already.
            table.number(
                    "Cost",
                    row -> Format.given(
                            sites.get(row).status() == Site.Status.EXISTING
                                    ? 0
                                    : sites.get(row).cost()));
        }
    }

    private static String coordinate(Site site, ToDoubleFunction<Point> axis) {
        Point place = site.place();
        return place == null ? Format.NONE : Format.place(axis.applyAsDouble(place));
    }

    private static boolean hasCosts(SiteMap map) {
        return map.candidates().stream().anyMatch(site -> site.status() == Site.Status.CANDIDATE && site.cost() != 1);
    }
}
