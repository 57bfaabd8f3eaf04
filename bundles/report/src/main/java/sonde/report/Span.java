package sonde.report;

/** The range of the finite values of an array. With none, {@code low} and {@code high} are 0. */
record Span(double low, double high) {
    static Span of(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return low <= high ? new Span(low, high) : new Span(0, 0);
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
        double[] edges = new double[parts + 1];
        for (int i = 0; i <= parts; i++) {
            edges[i] = low + width() * i / parts;
        }
        return edges;
    }
}
