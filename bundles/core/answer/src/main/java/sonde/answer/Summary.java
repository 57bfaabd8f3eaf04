package sonde.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.api.result.Reading;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.text.Display;
import sonde.text.Figures;
import sonde.text.Phrases;
import sonde.text.ShortNames;

/** Sentences and a few short tables. The terminal prints them, and the report shows the same. */
public record Summary(List<String> opening, List<SummaryTable> tables, List<String> closing) {
    private static final int LINE = 100;
    private static final int MOST_EXISTING = 20;

    /** With more targets than these, the summary lists no single one. */
    public static final int MOST_TARGETS = 10;

    public static final int MOST_ESTIMATES = 20;

    /** The answer. */
    public static Summary of(Result given) {
        ResultValue result = (ResultValue) given;
        Verdict verdict = new Verdict(result.findings(), result.circumstances());
        Findings.Judged lead = result.findings().lead();
        double[] mean = result.targets().mean();
        List<SummaryTable> tables = new ArrayList<>();
        result.findings().addenda().forEach(each -> tables.addAll(each.tables()));
        List<String> closing = new ArrayList<>(verdict.closing());
        if (result.designs().size() > 1) {
            tables.add(designs(result));
        } else if (result.circumstances().infers()) {
            int[] plain = result.findings().plainTargets();
            if (plain.length > 0) {
                tables.add(
                        mean != null && plain.length <= MOST_ESTIMATES
                                ? estimates(result, mean, plain)
                                : spread(result));
            }
            tables.add(measured(result.measured()));
        } else {
            tables.addAll(lead.isUnconfirmed() ? List.of(sensors(result)) : List.of(spread(result), sensors(result)));
            List<ScoredDesign.Step> existing =
                    lead.design().steps().subList(0, lead.design().inPlace());
            if (!existing.isEmpty()) {
                int named = Math.min(existing.size(), MOST_EXISTING);
                closing.add(
                        0,
                        "In place already: "
                                + String.join(
                                        ", ",
                                        result.circumstances().labels(existing).subList(0, named))
                                + (named < existing.size() ? " and " + (existing.size() - named) + " more." : "."));
            }
        }
        tables.removeIf(SummaryTable::isEmpty);
        return new Summary(verdict.opening(), tables, closing);
    }

    /** What the first design's gain is a share of, such as {@code the variance that the 3 existing sensors leave}. */
    public static String whole(ResultValue result) {
        return new Verdict(result.findings(), result.circumstances())
                .whole(result.findings().lead());
    }

    @Override
    public String toString() {
        return Stream.of(List.of(paragraph(opening)), tables, List.of(paragraph(closing)))
                .flatMap(List::stream)
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String paragraph(List<String> sentences) {
        return sentences.stream().map(Display::plain).map(Summary::wrapped).collect(Collectors.joining());
    }

    /** Of each target or, where they are many, the root mean square of those that share a unit. */
    private static SummaryTable spread(ResultValue result) {
        TargetSpread spread = result.spread();
        int count = spread.labels().size();
        Map<String, List<Integer>> groups = IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> count <= MOST_TARGETS
                                ? label(spread, j)
                                : spread.units().get(j),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> keys = List.copyOf(groups.keySet());
        List<List<Integer>> rows = List.copyOf(groups.values());
        Function<double[], IntFunction<String>> cells = sd -> row -> Figures.significant(
                Math.sqrt(rows.get(row).stream()
                        .mapToDouble(j -> sd[j] * sd[j])
                        .average()
                        .orElseThrow()),
                3);
        SummaryTable table = new SummaryTable(rows.size());
        if (count <= MOST_TARGETS) {
            table.left("Standard deviation", keys::get);
        } else {
            table.left("Usual miss", row -> withUnit(Phrases.count(rows.get(row).size(), "target"), keys.get(row)));
        }
        boolean knowsMore = result.designs().get(0).inPlace() > 0;
        if (knowsMore) {
            table.right(
                    result.circumstances().known().isEmpty() ? "no data" : "without any",
                    cells.apply(result.targets().priorSd()));
        }
        table.right(
                knowsMore || !result.circumstances().known().isEmpty() ? "today" : "today (no data)",
                cells.apply(spread.today()));
        table.right("with these", cells.apply(spread.withDesign()));
        return table;
    }

    public static String label(TargetSpread spread, int target) {
        return withUnit(spread.labels().get(target), spread.units().get(target));
    }

    public static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private static String siteOf(ResultValue result, ScoredDesign.Step step) {
        SharedSite shared = result.siteDetails().of(step.site()).shared();
        return shared == null ? "" : shared.name();
    }

    private static SummaryTable sensors(ResultValue result) {
        Findings.Judged judged = result.findings().lead();
        List<ScoredDesign.Step> steps = judged.added();
        SummaryTable table = new SummaryTable(steps.size());
        table.right("#", row -> Integer.toString(row + 1));
        table.left(result.words().sensor(), result.circumstances().labels(steps)::get);
        if (steps.stream().anyMatch(step -> step.site().place() != null)) {
            places(result.sites(), row -> steps.get(row).site(), table);
        }
        if (steps.stream().anyMatch(step -> !siteOf(result, step).isEmpty())) {
            table.left("site", row -> siteOf(result, steps.get(row)));
        }
        if (result.circumstances().hasCosts(judged.design())) {
            table.right("cost", row -> Figures.given(steps.get(row).site().cost()));
        }
        if (!judged.isUnconfirmed() && judged.answer().today() > 0) {
            table.right(
                    "removed",
                    row -> Figures.percent(judged.gains().bySize().get(row).share()));
            if (result.approach().search() == null && steps.size() > 1) {
                table.right(
                        "lost without it",
                        row -> Figures.percent(steps.get(row).contribution()
                                / result.findings().claimedToday()));
            }
        }
        return table;
    }

    /** Adds the columns of a site's place. */
    public static void places(SiteMap map, IntFunction<Site> site, SummaryTable table) {
        table.right(map.geographic() ? "longitude" : "x", row -> coordinate(site.apply(row), Point::x));
        table.right(map.geographic() ? "latitude" : "y", row -> coordinate(site.apply(row), Point::y));
    }

    private static String coordinate(Site site, ToDoubleFunction<Point> axis) {
        Point place = site.place();
        return place == null ? "" : Figures.coordinate(axis.applyAsDouble(place));
    }

    private static SummaryTable designs(ResultValue result) {
        List<Findings.Judged> designs = result.findings().designs();
        SummaryTable table = new SummaryTable(designs.size());
        table.left("design", row -> designs.get(row).design().name());
        table.right(
                result.words().sensor() + "s",
                row -> Integer.toString(designs.get(row).added().size()));
        if (result.designs().stream().anyMatch(result.circumstances()::hasCosts)) {
            table.right("cost", row -> Figures.given(designs.get(row).design().cost()));
        }
        if (result.findings().hasOwnScore()) {
            table.right("score", row -> Figures.of(designs.get(row).design().score()));
        }
        table.left(
                "removed",
                row -> Figures.gain(designs.get(row).answer().gain())
                        + (designs.get(row).isUnconfirmed() ? ", not confirmed" : ""));
        return table;
    }

    private static SummaryTable estimates(ResultValue result, double[] mean, int[] shown) {
        TargetSummary targets = result.targets();
        SummaryTable table = new SummaryTable(shown.length);
        table.left("target", row -> label(result.spread(), shown[row]));
        table.right("estimate", row -> Figures.within(mean[shown[row]], targets.sd()[shown[row]]));
        table.right("sd", row -> Figures.significant(targets.sd()[shown[row]], 3));
        table.right(
                result.circumstances().known().isEmpty() ? "with no data" : "before",
                row -> Figures.within(targets.priorMean()[shown[row]], targets.priorSd()[shown[row]]));
        table.right("sd", row -> Figures.significant(targets.priorSd()[shown[row]], 3));
        return table;
    }

    private static SummaryTable measured(List<Reading> readings) {
        SummaryTable table = new SummaryTable(readings.size());
        table.left("reading", ShortNames.of(readings.stream().map(Reading::name).toList())::get);
        table.right("measured", row -> Figures.given(readings.get(row).value()));
        table.right(
                "expected",
                row -> Figures.within(
                        readings.get(row).expected(), readings.get(row).expectedSd()));
        table.right("sd", row -> Figures.significant(readings.get(row).expectedSd(), 3));
        return table;
    }

    private static String wrapped(String sentence) {
        int space = sentence.length() <= LINE ? -1 : sentence.lastIndexOf(' ', LINE);
        return space < 0
                ? sentence + "\n"
                : sentence.substring(0, space) + "\n" + wrapped(sentence.substring(space + 1));
    }
}
