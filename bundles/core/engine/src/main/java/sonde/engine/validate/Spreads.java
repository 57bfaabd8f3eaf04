package sonde.engine.validate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sonde.api.result.RandomDesigns;

/** The quartiles of random designs' figures. Each design is a row, whose element k holds with k sensors. */
final class Spreads {
    private Spreads() {}

    /** For 1, 2, ... sensors, up to the longest design. A shorter one counts with its last figure. */
    static List<RandomDesigns.Spread> bySize(List<double[]> designs) {
        int longest = designs.stream().mapToInt(row -> row.length - 1).max().orElseThrow();
        return IntStream.rangeClosed(1, longest)
                .mapToObj(size -> of(designs.stream().mapToDouble(row -> row[Math.min(size, row.length - 1)])))
                .toList();
    }

    static RandomDesigns.Spread of(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        IntToDoubleFunction quartile = quarters -> {
            double place = (sorted.length - 1) * quarters / 4.0;
            int below = (int) place;
            return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
        };
        double[] five = IntStream.rangeClosed(0, 4).mapToDouble(quartile).toArray();
        return new RandomDesigns.Spread(five[0], five[1], five[2], five[3], five[4]);
    }

    /** The same where the greatest is the best. */
    static RandomDesigns.Spread ofGains(DoubleStream gains) {
        RandomDesigns.Spread rising = of(gains);
        return new RandomDesigns.Spread(
                rising.worst(), rising.lowerQuartile(), rising.median(), rising.upperQuartile(), rising.best());
    }
}
