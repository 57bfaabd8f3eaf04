package sonde.failure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sonde.api.design.Objective;

/** The highest score that another objective gives a design less one of its sensors. */
final class AfterFailure implements Objective {
    /**
     * All candidates that would themselves be the worst loss tie, as do all first sensors. So much of the score with no
     * failure tells them apart.
     */
    private static final double TIE_BREAK = 1e-9;

    private final Objective intact;

    private final Shortcut shortcut;

    /** A quicker way to the worst score after the loss of a chosen sensor, with each of the candidates added. */
    interface Shortcut {
        /** Empty where it does not serve. It is told the intact scores without the candidates and with each. */
        Optional<double[]> worst(int[] chosen, int[] candidates, double score, double[] whole);
    }

    AfterFailure(Objective intact, Shortcut shortcut) {
        this.intact = intact;
        this.shortcut = shortcut;
    }

    @Override
    public boolean isCheap() {
        return intact.isCheap();
    }

    @Override
    public double score(int[] sensors) {
        if (sensors.length == 0) {
            return intact.score(sensors);
        }
        int[] chosen = Arrays.copyOf(sensors, sensors.length - 1);
        double without = intact.score(chosen);
        Optional<double[]> quick = shortcut.worst(
                chosen, new int[] {sensors[chosen.length]}, without, new double[] {intact.score(sensors)});
        if (quick.isPresent()) {
            return Math.max(without, quick.get()[0]);
        }
        double[] worst = {Double.NEGATIVE_INFINITY};
        withoutEach(new int[0], sensors, rest -> worst[0] = Math.max(worst[0], intact.score(rest)));
        return worst[0];
    }

    @Override
    public double[] scoreAdditions(int[] chosen, int[] candidates) {
        double[] whole = intact.scoreAdditions(chosen, candidates);
        double without = intact.score(chosen);
        double[] worst = shortcut.worst(chosen, candidates, without, whole).orElseGet(() -> worst(chosen, candidates));
        Arrays.setAll(worst, i -> Math.max(without, worst[i]));
        Arrays.setAll(worst, i -> worst[i] + TIE_BREAK * (whole[i] - worst[i]));
        return worst;
    }

    private double[] worst(int[] chosen, int[] candidates) {
        double[] worst = new double[candidates.length];
        Arrays.fill(worst, Double.NEGATIVE_INFINITY);
        withoutEach(new int[0], chosen, rest -> {
            double[] scores = intact.scoreAdditions(rest, candidates);
            Arrays.setAll(worst, i -> Math.max(worst[i], scores[i]));
        });
        return worst;
    }

    /** Goes by halves, so that each set starts as the last did and the other objective can keep its work. */
    private static void withoutEach(int[] kept, int[] group, Consumer<int[]> visitor) {
        if (group.length == 1) {
            visitor.accept(kept);
        } else if (group.length > 1) {
            int[] first = Arrays.copyOf(group, group.length / 2);
            int[] second = Arrays.copyOfRange(group, first.length, group.length);
            withoutEach(join(kept, first), second, visitor);
            withoutEach(join(kept, second), first, visitor);
        }
    }

    private static int[] join(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
