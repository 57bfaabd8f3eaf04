package sonde.classes;

import java.util.stream.IntStream;

/**
 * The probabilities of one target's classes.
 *
 * @param before with no data
 * @param after a row for each measured case
 */
record Chances(ClassTarget target, double[] before, double[][] after) {
    int likeliest(int row) {
        return IntStream.range(0, before.length)
                .reduce((a, b) -> after[row][b] > after[row][a] ? b : a)
                .orElseThrow();
    }

    String word(int row) {
        return target.words().get(likeliest(row));
    }

    /** The class of the first case that a number from 0 to 1 falls to. */
    int drawn(double uniform) {
        int c = 0;
        for (double passed = after[0][0]; passed <= uniform && c + 1 < before.length; passed += after[0][c]) {
            c++;
        }
        return c;
    }
}
