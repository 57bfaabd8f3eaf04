package sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sonde.api.result.Ceiling;
import sonde.api.result.Measure;
import sonde.api.result.RandomDesigns;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.api.result.Worth;

/** Uncertainty against the number of sensors. */
final class UncertaintySection {
    private static final int MOST_POINTS = 200;

    /** A prediction holds if the worth lies within this share of the prior's variance of it. */
    private static final double NEAR = 0.01;

    private UncertaintySection() {}

    static void write(Result result, Html html) {
        if (result.chains() != null) {
            // Chains tell of all the sensors together, so there is no curve.
            return;
        }
        Measure measure = result.measure();
        if (measure != null) {
            writeLosses(result, measure, html);
            return;
        }
        List<Data> designs = new ArrayList<>();
        boolean validated = false;
        for (ScoredDesign design : result.designs()) {
            designs.add(design(design, result.priorTrace(), ScoredDesign.Step::trace));
            validated |= design.validation() != null;
        }
        Data curve = new Data().series("prior", result.priorTrace()).children("designs", designs);
        StringBuilder caption = new StringBuilder();
        if (validated) {
            caption.append(" Where the validated error lies above the prediction, believe the validated error.");
        }
        RandomDesigns random = result.randomDesigns();
        if (random != null && !random.bySize().isEmpty()) {
            caption.append(addRandom(random, result, curve));
        }
        Ceiling ceiling = result.ceiling();
        if (ceiling != null && ceiling.meaningful()) {
            curve.series("ceiling", ceiling.trace());
        }
        html.section(html.reword("What each sensor adds"));
        html.open("p").text("Uncertainty is the sum of the targets' variances, each times its weight. ");
        html.text(html.reword(
                validated
                        ? "It is predicted from the realizations, and validated by estimating the targets of"
                                + " realizations that were held back and measuring the squared error. The worth is what"
                                + " would be left with enough model runs."
                        : "These figures are predictions, and have not been validated."));
        html.close("p")
                .figure(
                        "sensor-curve",
                        curve,
                        html.reword("The variance that is left as sensors are added"),
                        html.reword(caption.toString()))
                .endSection();
    }

    private static void writeLosses(Result result, Measure measure, Html html) {
        List<Data> designs = result.designs().stream()
                .map(design -> design(design, measure.withNone(), ScoredDesign.Step::score))
                .toList();
        Data curve = new Data().children("designs", designs).with("measure", new LossFigures(measure).heading());
        curve.series("ceiling", measure.withAll());
        String caption = "";
        RandomDesigns random = result.randomDesigns();
        if (random != null) {
            curve.children("random", boxes(random.bySize()));
            caption += " Boxes hold the middle half of " + Format.count(random.count(), "random design")
                    + ", and whiskers reach the best and the worst.";
        }
        html.section("What each sensor adds");
        html.element(
                "p",
                result.designs().get(0).validation() == null
                        ? "These figures come from all the realizations, and have not been validated."
                        : "The validated figures come from realizations that had no part in the choice of the sensors. Where they differ from those of the whole ensemble, believe the validated ones.");
        html.figure("sensor-curve", curve, "The " + measure.name() + " as sensors are added", caption)
                .endSection();
    }

    /** Predictions favor the design that was chosen by them, so they are compared only where they hold. */
    private static String addRandom(RandomDesigns random, Result result, Data curve) {
        RandomDesigns.Spread judged = random.worth();
        String designs = Format.count(random.count(), "random design") + ", and whiskers reach the best and the worst.";
        if (judged == null || result.designs().stream().allMatch(design -> holds(design, result.priorTrace()))) {
            curve.children("random", boxes(random.bySize()));
            return " Boxes hold the middle half of the predictions for " + designs;
        }
        curve.children("random", List.of(box(random.bySize().size(), judged)));
        return " The box holds the middle half of the worths of " + designs;
    }

    private static boolean holds(ScoredDesign design, double priorTrace) {
        Worth worth = design.worth();
        return worth != null && Math.abs(worth.trace() - design.trace()) <= NEAR * priorTrace;
    }

    private static Data design(ScoredDesign design, double withNone, ToDoubleFunction<ScoredDesign.Step> figure) {
        double[] figures = new double[design.steps().size() + 1];
        figures[0] = withNone;
        for (int k = 1; k < figures.length; k++) {
            figures[k] = figure.applyAsDouble(design.steps().get(k - 1));
        }
        Data data = new Data().with("name", design.name()).child("predicted", line(figures));
        Validation validation = design.validation();
        if (validation != null) {
            Data line = line(validation.errors()).series("error", thinned(validation.standardErrors()));
            data.child("validated", line);
        }
        Worth worth = design.worth();
        if (worth != null) {
            data.child("worth", line(worth.traces()).series("error", thinned(worth.standardErrors())));
        }
        return data;
    }

    private static Data line(double[] bySize) {
        return new Data().with("x", evenlySpaced(bySize.length)).series("y", thinned(bySize));
    }

    private static List<Data> boxes(List<RandomDesigns.Spread> bySize) {
        List<Data> boxes = new ArrayList<>();
        for (int k : evenlySpaced(bySize.size())) {
            boxes.add(box(k + 1, bySize.get(k)));
        }
        return boxes;
    }

    private static Data box(int sensors, RandomDesigns.Spread box) {
        double[] levels = {box.best(), box.lowerQuartile(), box.median(), box.upperQuartile(), box.worst()};
        return new Data().with("x", sensors).series("y", levels);
    }

    private static double[] thinned(double[] values) {
        List<Integer> kept = evenlySpaced(values.length);
        double[] thinned = new double[kept.size()];
        for (int i = 0; i < thinned.length; i++) {
            thinned[i] = values[kept.get(i)];
        }
        return thinned;
    }

    /** Every index below {@code count}, or as many as a curve can show, with the first and the last. */
    private static List<Integer> evenlySpaced(int count) {
        int points = Math.min(count, MOST_POINTS);
        List<Integer> indices = new ArrayList<>();
        for (long i = 0; i < points; i++) {
            indices.add((int) (i * (count - 1) / Math.max(1, points - 1)));
        }
        return indices;
    }
}
