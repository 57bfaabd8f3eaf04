package sonde.workflow.targets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.place.CellAreas;
import sonde.study.table.Lists;
import sonde.text.Phrases;
import sonde.workflow.keys.TargetKeys;

/** Settles how much each target counts, once its prior variance is known. */
public final class TargetWeights {
    /** A target whose part of the trace is this much below the largest has no say in the design. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The share of such targets that is worth a note. */
    private static final double MANY = 0.25;

    private static final double MOST_OF_THE_TRACE = 0.99;

    private TargetWeights() {}

    public static boolean isScaled(Settings settings) {
        return settings.as(TargetKeys.class).scale().equals("prior");
    }

    /** The weights that are known before any variance is. */
    public static Targets given(Targets targets, boolean geographic, Settings study, Monitor monitor) {
        if (Arrays.stream(targets.weights()).allMatch(weight -> weight == 0)) {
            throw new InputException(
                    "The weights of all targets (" + Phrases.some(targets.names()) + ") are zero, so no"
                            + " design is better than another. Give some a positive weight in --parameter-info.");
        }
        double[] weights = CellAreas.weigh(targets.weights(), targets.x(), targets.y(), geographic, study, monitor);
        return new Targets(targets.names(), weights, targets.x(), targets.y(), targets.units());
    }

    public static Targets settle(Targets targets, double[] variances, Settings study, Monitor monitor) {
        double[] parts = targets.weights().clone();
        Rows.scale(variances, parts);
        double largest = Arrays.stream(parts).max().orElseThrow();
        if (largest == 0) {
            int[] counted = IntStream.range(0, parts.length)
                    .filter(j -> targets.weights()[j] > 0)
                    .toArray();
            throw new InputException(
                    "Every target is constant (" + Phrases.some(Lists.pick(targets.names(), counted))
                            + "), so there is no uncertainty to reduce. Choose others with --primary, or check that they vary.");
        }
        if (!study.has("fix")) {
            noteConstants(targets, variances, monitor);
        }
        if (!isScaled(study)) {
            noteDominance(targets, parts, largest, monitor);
            return targets;
        }
        double[] weights = new double[parts.length];
        Arrays.setAll(weights, j -> targets.weights()[j] / variances[j]);
        Arrays.setAll(weights, j -> Double.isFinite(weights[j]) ? weights[j] : 0);
        return new Targets(targets.names(), weights, targets.x(), targets.y(), targets.units());
    }

    private static void noteConstants(Targets targets, double[] variances, Monitor monitor) {
        int[] constant = IntStream.range(0, variances.length)
                .filter(j -> variances[j] == 0)
                .toArray();
        if (constant.length > 0) {
            monitor.note("These targets are constant, and so do not count: "
                    + Phrases.some(Lists.pick(targets.names(), constant)) + ".");
        }
    }

    private static void noteDominance(Targets targets, double[] parts, double largest, Monitor monitor) {
        int varying = 0;
        int negligible = 0;
        double trace = 0;
        for (double part : parts) {
            varying += part > 0 ? 1 : 0;
            negligible += part > 0 && part < NEGLIGIBLE * largest ? 1 : 0;
            trace += part;
        }
        if (negligible < MANY * varying) {
            return;
        }
        int[] ranked = IntStream.range(0, parts.length)
                .filter(j -> parts[j] >= NEGLIGIBLE * largest)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -parts[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = 0;
        double sum = 0;
        while (count < ranked.length && sum < MOST_OF_THE_TRACE * trace) {
            sum += parts[ranked[count++]];
        }
        monitor.note(String.format(
                Locale.ROOT,
                "The targets' variances differ by many orders, so a few dominate the total: %s %s %.0f%% of it, among %s."
                        + " --scale prior weighs them equally.",
                Phrases.some(Lists.pick(targets.names(), Arrays.copyOf(ranked, count))),
                count == 1 ? "makes" : "make",
                100 * sum / trace,
                Phrases.count(parts.length, "target")));
    }
}
