package sonde.misclassified;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.HeldBack;
import sonde.api.validate.Metric;

/**
 * Takes the likeliest class in each run, and counts the wrong ones. The targets are indicators, and those whose names
 * agree up to an {@code =}, or have none, are the classes of one quantity. Its judge is also a {@link FittedPredictor}
 * of the classes' probabilities.
 */
@Component
@SondePlugin(name = "misclassified", description = "The share of runs whose class is told wrongly")
public final class Misclassified implements Metric {
    private static final double ROUNDING = 1e-6;

    @Override
    public String name(Settings settings) {
        return "share misclassified";
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        List<String> names = training.realizations().targetNames();
        List<int[]> groups = IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> names.get(j).substring(0, names.get(j).indexOf('=') + 1),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(j -> j).toArray())
                .toList();
        return new Classification(
                groups,
                groups.stream()
                        .map(group ->
                                Classifier.of(Examples.of(training, labels(training, group, names), group.length)))
                        .toList());
    }

    private static int[] labels(TrainingSet training, int[] group, List<String> names) {
        double[] weights = training.weights();
        int[] labels = new int[weights.length];
        double off = 0;
        for (int i = 0; i < labels.length; i++) {
            double[] row = training.targets()[i];
            labels[i] = greatest(Arrays.stream(group).mapToDouble(j -> row[j]).toArray());
            for (int c = 0; c < group.length; c++) {
                off += weights[i] * Math.abs(row[group[c]] - (c == labels[i] ? 1 : 0));
            }
        }
        if (!(off < ROUNDING * labels.length)) {
            throw new InputException(
                    "The metric 'misclassified' judges classes, and the target '" + names.get(group[0])
                            + "' is none. Name a column of words with --primary, or give a column for each class, with a 1 in one of them and else 0.");
        }
        return labels;
    }

    private static int greatest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    /** @param groups the targets that each classifier tells apart */
    private record Classification(List<int[]> groups, List<FittedPredictor> classifiers)
            implements Judge, FittedPredictor {
        @Override
        public double[] losses(HeldBack heldBack) {
            double[] losses = new double[heldBack.targets().length];
            for (int g = 0; g < groups.size(); g++) {
                double[][] probabilities = classifiers.get(g).predict(heldBack.noisyReadings());
                for (int i = 0; i < losses.length; i++) {
                    int taken = greatest(probabilities[i]);
                    // Of classes about as common, the commonest in training is the rarest among the runs held back.
                    // So a guess from no readings counts by its chance, or pure noise would seem to improve on it.
                    double right = heldBack.noisyReadings()[i].length == 0
                            ? probabilities[i][taken]
                            : Math.rint(heldBack.targets()[i][groups.get(g)[taken]]);
                    losses[i] += Math.max(0, 1 - right) / groups.size();
                }
            }
            return losses;
        }

        @Override
        public double[][] predict(double[][] readings) {
            double[][] all = new double[readings.length]
                    [groups.stream().mapToInt(group -> group.length).sum()];
            for (int g = 0; g < groups.size(); g++) {
                double[][] probabilities = classifiers.get(g).predict(readings);
                for (int i = 0; i < all.length; i++) {
                    for (int c = 0; c < probabilities[i].length; c++) {
                        all[i][groups.get(g)[c]] = probabilities[i][c];
                    }
                }
            }
            return all;
        }
    }
}
