package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sonde.api.design.Threshold;
import sonde.api.result.TargetSummary;
import sonde.text.Figures;
import sonde.text.ShortNames;

/** Probabilities as bars, with no data and after any measurements. */
final class ChanceFigure {
    private static final int MOST_ROWS = 15;

    /** @param after NaN where nothing was measured */
    private record Chance(String of, double before, double after) {}

    private ChanceFigure() {}

    static void write(Subject subject, Html html) {
        UnaryOperator<String> label = ShortNames.among(subject.result().thresholds().stream()
                .map(each -> each.threshold().target())
                .distinct()
                .toList());
        List<Chance> thresholds = subject.result().thresholds().stream()
                .map(each -> new Chance(
                        name(label.apply(each.threshold().target()), each.threshold()),
                        each.priorProbability(),
                        each.probability()))
                .toList();
        write("How likely each threshold is to be passed", thresholds, html);
        TargetSummary targets = subject.result().targets();
        double[] mean = targets.mean();
        if (mean != null) {
            // A class is a target that is 1 or 0, so its mean is its probability.
            write(
                    "How likely each class is",
                    IntStream.range(0, mean.length)
                            .filter(subject::isClass)
                            .mapToObj(j -> new Chance(
                                    subject.result().spread().labels().get(j), targets.priorMean()[j], mean[j]))
                            .sorted(Comparator.comparingDouble(chance -> -chance.after()))
                            .toList(),
                    html);
        }
    }

    private static String name(String target, Threshold threshold) {
        return target
                + (threshold.side() == Threshold.Side.ABOVE ? " above " : " below ")
                + Figures.given(threshold.value());
    }

    private static void write(String title, List<Chance> all, Html html) {
        List<Chance> rows = all.stream().limit(MOST_ROWS).toList();
        if (rows.isEmpty()) {
            return;
        }
        List<Data> series = new ArrayList<>(List.of(series("With no data", rows, Chance::before)));
        if (rows.stream().anyMatch(row -> !Double.isNaN(row.after()))) {
            series.add(series("With the measurements", rows, Chance::after));
        }
        html.figure(
                "bars",
                new Data().with("names", rows.stream().map(Chance::of).toList()).children("series", series),
                title,
                rows.size() < all.size() ? "result.json has all " + all.size() + "." : "");
    }

    private static Data series(String label, List<Chance> rows, ToDoubleFunction<Chance> probability) {
        double[] values = rows.stream().mapToDouble(probability).toArray();
        return new Data()
                .with("label", label)
                .series(
                        "values",
                        Arrays.stream(values).map(value -> 100 * value).toArray())
                .with("texts", Arrays.stream(values).mapToObj(Figures::percent).toList());
    }
}
