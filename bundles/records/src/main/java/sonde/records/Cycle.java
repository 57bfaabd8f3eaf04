package sonde.records;

import java.util.List;
import sonde.text.time.Moment;

/** A yearly and a daily cycle, each of so many harmonics. */
record Cycle(int yearly, int daily) {
    static final Cycle NONE = new Cycle(0, 0);

    /** For each time, a sine and a cosine for each harmonic. */
    double[][] terms(List<Moment> times) {
        return times.stream().map(this::terms).toArray(double[][]::new);
    }

    private double[] terms(Moment time) {
        double[] terms = new double[2 * (yearly + daily)];
        for (int k = 0; k < yearly + daily; k++) {
            double turns = k < yearly ? (k + 1) * time.shareOfYear() : (k - yearly + 1) * time.shareOfDay();
            terms[2 * k] = Math.sin(2 * Math.PI * turns);
            terms[2 * k + 1] = Math.cos(2 * Math.PI * turns);
        }
        return terms;
    }

    /** As in {@code the yearly cycle}. */
    String name() {
        return yearly == 0 ? "daily cycle" : daily == 0 ? "yearly cycle" : "yearly and daily cycle";
    }
}
