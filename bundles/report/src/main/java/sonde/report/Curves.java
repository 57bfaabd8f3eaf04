package sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.answer.Findings;
import sonde.answer.Summary;
import sonde.api.result.Gain;
import sonde.api.result.Gains;
import sonde.api.result.LearningPoint;
import sonde.api.result.Payoff;
import sonde.api.result.RandomDesigns;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;

/** What is gained over today, against the number of sensors and against the number of runs. */
final class Curves {
    private static final int MOST_POINTS = 200;

    private Curves() {}

    static void bySensors(Subject subject, Html html) {
        Gains lead = subject.lead().gains();
        if (lead.bySize().isEmpty() || lead.answer().today() == 0) {
            return;
        }
        String sensors = (subject.lead().design().inPlace() > 0 ? "new " : "") + subject.sensor() + "s";
        List<Data> lines = new ArrayList<>();
        for (Findings.Judged each : subject.result().findings().designs()) {
            // A band stops at no gain, as the summary's intervals do where they reach below it.
            List<Gain> gains = Stream.concat(Stream.of(new Gain(0, 0, 0)), each.gains().bySize().stream())
                    .map(gain -> new Gain(gain.share(), Math.max(gain.low(), Math.min(0, gain.share())), gain.high()))
                    .toList();
            List<Integer> sizes = evenlySpaced(gains.size());
            lines.add(line(
                    subject.compares() ? each.design().name() : "These " + subject.sensor() + "s",
                    sizes,
                    sizes.stream().map(gains::get).toList()));
        }
        Data curve = new Data().with("xTitle", "Number of " + sensors).with("yTitle", "Removed (%)");
        String caption = "Gains are shares of "
                + (subject.compares() ? "today's " + lead.answer().metric() : Summary.whole(subject.result())) + ". "
                + (lead.answer().gain().isBounded()
                        ? "A band holds the true gain with 90% confidence."
                        : "They are not validated.");
        if (!subject.compares()) {
            Gain ofEstimate = lead.ofEstimate();
            if (ofEstimate != null) {
                lines.add(line(
                        "An estimate from these "
                                + subject.result().circumstances().runs(),
                        List.of(lead.bySize().size()),
                        List.of(ofEstimate)));
            }
            curve.with("today", lead.answer().today())
                    .with(
                            "leftTitle",
                            lead.answer().metric()
                                    + (lead.answer().unit().isEmpty()
                                            ? ""
                                            : ", in " + lead.answer().unit()))
                    .child("level", new Data().with("label", "All candidates").series("at", 100 * lead.ofAll()))
                    .children(
                            "boxes",
                            evenlySpaced(lead.atRandom().size()).stream()
                                    .map(k -> box(k + 1, lead.atRandom().get(k)))
                                    .toList());
            caption += lead.atRandom().isEmpty()
                    ? ""
                    : " Boxes hold the middle half of the random designs, which are judged alike, and whiskers reach the best and the worst.";
        }
        html.section("What each " + subject.sensor() + " adds")
                .figure("curve", curve.children("lines", lines), "The gain against the number of " + sensors, caption);
        Payoff payoff = subject.result().payoff();
        if (payoff != null && !subject.compares()) {
            whatPays(subject, payoff, html);
        }
        html.endSection();
    }

    private static void whatPays(Subject subject, Payoff payoff, Html html) {
        List<Integer> sizes = evenlySpaced(payoff.savings().length);
        BiFunction<String, IntToDoubleFunction, Data> line = (label, amount) -> new Data()
                .with("label", label)
                .with("x", sizes)
                .series("y", sizes.stream().mapToDouble(amount::applyAsDouble).toArray());
        List<Data> lines = new ArrayList<>(List.of(line.apply("Expected saving", k -> payoff.savings()[k])));
        Data curve = new Data()
                .with("xTitle", "Number of new " + subject.sensor() + "s")
                .with("yTitle", "In the unit of the costs")
                .child(
                        "level",
                        new Data()
                                .with("label", "Saving with perfect information")
                                .series("at", payoff.perfect()));
        if (payoff.priced()) {
            int paying = payoff.paying();
            lines.add(line.apply("Cost", k -> payoff.costs()[k]));
            lines.add(line.apply("Saving less cost", k -> payoff.savings()[k] - payoff.costs()[k]));
            curve.child(
                    "stop",
                    new Data()
                            .with("at", paying)
                            .with(
                                    "label",
                                    paying == 0
                                            ? "None pays"
                                            : paying == payoff.savings().length - 1
                                                    ? "All of these pay"
                                                    : "More do not pay"));
        }
        html.figure(
                "curve",
                curve.children("lines", lines),
                "What the " + subject.sensor() + "s save",
                payoff.priced()
                        ? "The best number is where the saving exceeds the cost by most."
                        : "One more pays while it costs less than it adds to the saving.");
    }

    static void byRuns(Subject subject, Html html) {
        List<LearningPoint> points = subject.result().learningCurve();
        ScoredDesign design = subject.lead().design();
        Validation validation = design.validation();
        if (points.size() < 2 || validation == null || subject.lead().answer().today() == 0) {
            return;
        }
        // These points come from folds, whose error today is unknown where a test set judged the design.
        double today = validation.folds() > 0
                ? validation.errors()[design.inPlace()]
                : subject.result().findings().claimedToday();
        String runs = subject.result().circumstances().runs();
        Data line = line(
                subject.compares() ? design.name() : "These " + subject.sensor() + "s",
                points.stream().map(LearningPoint::realizations).toList(),
                points.stream()
                        .map(at -> new Gain(
                                1 - at.error() / today,
                                1 - (at.error() + at.standardError()) / today,
                                1 - (at.error() - at.standardError()) / today))
                        .toList());
        html.section("Would more " + runs + " help?")
                .figure(
                        "curve",
                        new Data()
                                .with("xTitle", "Number of " + runs)
                                .with("yTitle", "Removed (%)")
                                .children("lines", List.of(line)),
                        "The gain against the number of " + runs,
                        "Each point is validated with only so many " + runs
                                + " to learn from, and the band reaches one standard error to each side. If the curve still rises at its right end, more would pay.")
                .endSection();
    }

    private static Data line(String label, List<Integer> x, List<Gain> gains) {
        return new Data()
                .with("label", label)
                .with("x", x)
                .series(
                        "y",
                        gains.stream().mapToDouble(gain -> 100 * gain.share()).toArray())
                .series(
                        "low",
                        gains.stream().mapToDouble(gain -> 100 * gain.low()).toArray())
                .series(
                        "high",
                        gains.stream().mapToDouble(gain -> 100 * gain.high()).toArray());
    }

    private static Data box(int sensors, RandomDesigns.Spread box) {
        DoubleStream levels =
                DoubleStream.of(box.worst(), box.lowerQuartile(), box.median(), box.upperQuartile(), box.best());
        return new Data()
                .with("x", sensors)
                .series("y", levels.map(share -> 100 * share).sorted().toArray());
    }

    /** Every index below {@code count}, or as many as a curve can show, with the first and the last. */
    private static List<Integer> evenlySpaced(int count) {
        int points = Math.min(count, MOST_POINTS);
        return IntStream.range(0, points)
                .mapToObj(i -> (int) (i * (count - 1L) / Math.max(1, points - 1)))
                .toList();
    }
}
