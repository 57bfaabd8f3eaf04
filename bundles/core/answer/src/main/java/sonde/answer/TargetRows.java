package sonde.answer;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of values of the targets, beside a result's standard ones.
 *
 * @param heading of the column of {@code labels}
 */
public record TargetRows(String fileName, String heading, List<String> labels, double[][] values) {
    public static final String DRAWS = "draws.csv";
    public static final String ESTIMATES = "estimates.csv";

    /** Draws from the posterior. */
    public static TargetRows draws(double[][] values) {
        List<String> labels =
                IntStream.range(0, values.length).mapToObj(i -> "r" + i).toList();
        return new TargetRows(DRAWS, "realization", labels, values);
    }

    /** An estimate for each measured case. */
    public static TargetRows estimates(List<String> cases, double[][] values) {
        return new TargetRows(ESTIMATES, "case", cases, values);
    }
}
