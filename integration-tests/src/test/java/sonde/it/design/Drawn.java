package sonde.it.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables of seeded random numbers. */
final class Drawn {
    private Drawn() {}

    static double[][] normals(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] values = new double[rows][columns];
        Arrays.stream(values).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
        return values;
    }

    /** The first column, and that with more and more noise of its own in the others. */
    static double[][] echoes(long seed, int rows, int columns, double noise) {
        double[][] values = normals(seed, rows, columns);
        for (double[] row : values) {
            IntStream.range(1, columns).forEach(j -> row[j] = row[0] + noise * (1 + 0.01 * j) * row[j]);
        }
        return values;
    }

    /** Under the names {@code s0, s1, ...}. */
    static Path write(Path file, double[]... rows) throws IOException {
        Stream<String> header = Stream.of(
                IntStream.range(0, rows[0].length).mapToObj(j -> "s" + j).collect(Collectors.joining(",")));
        return Files.write(
                file,
                Stream.concat(
                                header,
                                Arrays.stream(rows)
                                        .map(row -> Arrays.stream(row)
                                                .mapToObj(Double::toString)
                                                .collect(Collectors.joining(","))))
                        .toList());
    }
}
