package sonde.tsunami.grid;

/**
 * Equal cells along one coordinate.
 *
 * @param start the outer edge of the first cell
 */
public record Axis(double start, double step, int count) {
    /** The whole number of cells between two edges that comes nearest to the wanted size. */
    public static Axis between(double start, double end, double wantedStep) {
        int count = (int) Math.max(1, Math.rint((end - start) / wantedStep));
        return new Axis(start, (end - start) / count, count);
    }

    /** The lower edge of a cell. */
    public double edge(int cell) {
        return start + cell * step;
    }

    public double centre(int cell) {
        return start + (cell + 0.5) * step;
    }

    public double end() {
        return edge(count);
    }

    public double middle() {
        return (start + end()) / 2;
    }

    /** Whether a coordinate lies between the outer edges, give or take their rounding. */
    public boolean contains(double coordinate) {
        double slack = 1e-3 * step;
        return coordinate >= start - slack && coordinate <= end() + slack;
    }

    /** The cell that holds a coordinate, or else the nearest. */
    public int cellAt(double coordinate) {
        return (int) Math.rint(position(coordinate));
    }

    /** A coordinate in cells from the first centre, held between the outermost centres. */
    public double position(double coordinate) {
        return Math.max(0, Math.min(count - 1, (coordinate - start) / step - 0.5));
    }

    /** The weight of each cell's value in the linear interpolant at a coordinate. */
    public Weights interpolation(double coordinate) {
        double position = position(coordinate);
        int first = (int) position;
        double fraction = position - first;
        return new Weights(first, fraction == 0 ? new double[] {1} : new double[] {1 - fraction, fraction});
    }

    /** The weight of each cell's value in the mean of the linear interpolant between two coordinates. */
    Weights mean(double from, double to) {
        // An overlap this slight is the rounding of a header, and must not bring in a hole that lies beyond.
        double slack = 1e-3 * Math.min(step, to - from);
        int first = (int) position(from + slack);
        int last = (int) Math.ceil(position(to - slack));
        double[] weights = new double[last - first + 1];
        double covered = 0;
        for (int i = 0; i < weights.length; i++) {
            // The weights up to a cell add to the mean of a ramp that falls from 1 at its centre to 0 at the next.
            double centre = centre(first + i);
            double area = rampIntegral((to - centre) / step) - rampIntegral((from - centre) / step);
            double total = first + i == last ? 1 : area * step / (to - from);
            weights[i] = total - covered;
            covered = total;
        }
        return new Weights(first, weights);
    }

    private static double rampIntegral(double x) {
        return x < 0 ? x : x < 1 ? x - x * x / 2 : 0.5;
    }

    /** Weights for consecutive cells, from {@code first} on. */
    public record Weights(int first, double[] values) {}
}
