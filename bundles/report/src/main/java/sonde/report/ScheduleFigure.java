package sonde.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.result.ScoredDesign;
import sonde.text.Figures;
import sonde.text.Numbers;
import sonde.text.time.Times;

/** When each site of a design is read. */
final class ScheduleFigure {
    private static final int MOST_ROWS = 30;
    private static final int MOST_TIMES = 150;

    private ScheduleFigure() {}

    static void write(Subject subject, Html html) {
        ScoredDesign design = subject.lead().design();
        List<ScoredDesign.Step> steps = new ArrayList<>(design.steps());
        Collections.rotate(steps, -design.inPlace());
        SiteDetails details = subject.result().siteDetails();
        Set<String> chosen = steps.stream().map(step -> step.site().name()).collect(Collectors.toSet());
        List<String> all = steps.stream()
                .map(ScoredDesign.Step::site)
                .filter(site -> !details.of(site).times().isEmpty())
                .map(site -> row(subject, site))
                .distinct()
                .toList();
        List<String> names = all.stream().limit(MOST_ROWS).toList();
        List<Site> sites = subject.result().sites().candidates().stream()
                .filter(site -> names.contains(row(subject, site)))
                .toList();
        List<String> times = inOrder(sites.stream()
                .flatMap(site -> details.of(site).times().stream())
                .distinct()
                .toList());
        if (times.size() < 2 || subject.compares()) {
            return;
        }
        int stride = (times.size() - 1) / MOST_TIMES + 1;
        Map<String, Integer> column =
                IntStream.range(0, times.size()).boxed().collect(Collectors.toMap(times::get, t -> t / stride));
        List<String> labels = IntStream.iterate(0, t -> t < times.size(), t -> t + stride)
                .mapToObj(times::get)
                .toList();
        List<StringBuilder> rows = names.stream()
                .map(name -> new StringBuilder(" ".repeat(labels.size())))
                .toList();
        for (Site site : sites) {
            StringBuilder row = rows.get(names.indexOf(row(subject, site)));
            // Of the letters that rows.js knows, the later in the alphabet lies on top.
            char letter = !chosen.contains(site.name()) ? 'c' : site.status() == Site.Status.EXISTING ? 'e' : 'n';
            details.of(site).times().stream()
                    .map(column::get)
                    .forEach(at -> row.setCharAt(at, (char) Math.max(letter, row.charAt(at))));
        }
        html.figure(
                "schedule",
                new Data()
                        .with("names", names)
                        .with("times", labels)
                        .with("readings", rows.stream().map(String::valueOf).toList()),
                "When the readings are taken",
                "Times stand in order, evenly spaced."
                        + (stride > 1 ? " Each mark stands for any of " + stride + "." : "")
                        + (names.size() < all.size()
                                ? " These are the first " + MOST_ROWS + " rows of " + Figures.given(all.size()) + "."
                                : ""));
    }

    private static String row(Subject subject, Site site) {
        SharedSite shared = subject.result().siteDetails().of(site).shared();
        return shared == null ? subject.label(site) : shared.name();
    }

    /** As numbers or dates, or else as the candidates have them. */
    private static List<String> inOrder(List<String> times) {
        if (times.stream().allMatch(time -> Numbers.parse(time).isPresent())) {
            return times.stream()
                    .sorted(Comparator.comparingDouble(
                            time -> Numbers.parse(time).orElseThrow()))
                    .toList();
        }
        return Times.of(times)
                .inOrder()
                .map(moments -> IntStream.range(0, times.size())
                        .boxed()
                        .sorted(Comparator.comparing(moments::get))
                        .map(times::get)
                        .toList())
                .orElse(times);
    }
}
