package sonde.search;

import java.util.Arrays;
import sonde.api.design.Objective;

/** What the searches do alike with lists of sensors. */
final class Designs {
    /** Scores closer than this are taken as equal, so that rounding does not decide between twins. */
    private static final double TIE = 1e-13;

    private Designs() {}

    static boolean isBetter(double score, double than) {
        return score < than - TIE * Math.abs(than);
    }

    /** The index of the least value, or of the first that ties with it; -1 if none is finite. */
    static int least(double[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < Double.POSITIVE_INFINITY && (best < 0 || isBetter(values[i], values[best]))) {
                best = i;
            }
        }
        return best;
    }

    static int[] join(int[] first, int... second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The same design with its new sensors in the order in which greedy selection would take them. */
    static int[] byMerit(int[] design, int existing, Objective objective) {
        int[] ordered = Arrays.copyOf(design, existing);
        int[] rest = Arrays.stream(design, existing, design.length).sorted().toArray();
        while (rest.length > 0) {
            int next = rest[least(objective.scoreAdditions(ordered, rest))];
            ordered = join(ordered, next);
            rest = Arrays.stream(rest).filter(sensor -> sensor != next).toArray();
        }
        return ordered;
    }
}
