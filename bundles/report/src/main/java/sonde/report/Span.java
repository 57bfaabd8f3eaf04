package sonde.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The range of the finite values of an array. With none, {@code low} and {@code high} are 0. */
record Span(double low, double high) {
    static Span of(double[] values) {
        DoubleSummaryStatistics finite =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return finite.getCount() > 0 ? new Span(finite.getMin(), finite.getMax()) : new Span(0, 0);
    }

    double width() {
        return high - low;
    }

    /** Which of so many equal parts holds the value. */
    int part(double value, int parts) {
        return Math.min(parts - 1, (int) ((value - low) / width() * parts));
    }

    /** The bounds of so many equal parts. */
    double[] edges(int parts) {
        return IntStream.rangeClosed(0, parts)
                .mapToDouble(i -> low + width() * i / parts)
                .toArray();
    }

    /** The index of one place in each cell of a lattice over them all, so that sparse parts of a map lose nothing. */
    static int[] bestOfEachCell(double[] x, double[] y, int side, IntToDoubleFunction rank) {
        Span across = of(x);
        Span up = of(y);
        int[] best = new int[side * side];
        Arrays.fill(best, -1);
        for (int i = 0; i < x.length; i++) {
            int cell = up.part(y[i], side) * side + across.part(x[i], side);
            if (best[cell] < 0 || rank.applyAsDouble(i) > rank.applyAsDouble(best[cell])) {
                best[cell] = i;
            }
        }
        return Arrays.stream(best).filter(i -> i >= 0).toArray();
    }
}
