package sonde.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import sonde.machine.Memory;

/**
 * A variable that describes the cells of another.
 *
 * @param axes for each of its own dimensions, the other's dimension that it is; -1 for one of size 1 that is none
 */
record Coordinate(Variable variable, int[] axes) {
    /** Its values, found by a cell's index along each dimension of the variable that it describes. */
    record Values(double[] all, int[] axes, int[] shape, int[] steps) {
        double at(IntUnaryOperator index) {
            int position = 0;
            for (int i = 0; i < axes.length; i++) {
                int along = axes[i] < 0 ? 0 : index.applyAsInt(axes[i]);
                if (along >= shape[i]) {
                    return Double.NaN;
                }
                position += along * steps[i];
            }
            return all[position];
        }

        Values map(DoubleUnaryOperator function) {
            return new Values(Arrays.stream(all).map(function).toArray(), axes, shape, steps);
        }
    }

    /** Whether it varies along this dimension and no other. */
    boolean isAlong(int axis) {
        return Arrays.equals(Arrays.stream(axes).filter(own -> own >= 0).toArray(), new int[] {axis});
    }

    boolean spans(int axis) {
        return axis >= 0 && Arrays.stream(axes).anyMatch(own -> own == axis);
    }

    boolean isNumeric() {
        return variable.content() instanceof Variable.Numeric;
    }

    List<String> texts() throws IOException {
        return ((Variable.Textual) variable.content()).read();
    }

    Values values(Path file) throws IOException {
        return steady(file, List.of()).orElseThrow();
    }

    /**
     * The values, if they do not change along these dimensions. WRF repeats its places at every time, so only the first,
     * the middle and the last are read.
     */
    Optional<Values> steady(Path file, List<Integer> along) throws IOException {
        StoredArray array = ((Variable.Numeric) variable.content()).open();
        List<Integer> held = variable.axes(own -> along.contains(axes[own]));
        int[] steps = new int[axes.length];
        double cells = 1;
        for (int own : array.order().axes(axes.length)) {
            if (!held.contains(own)) {
                steps[own] = (int) cells;
                cells *= array.extent()[own];
            }
        }
        Memory.require(file, 40 * cells);
        double[] all = cells == 0 ? new double[0] : slice(file, array, held, 0);
        for (int half = 1; half <= 2 && cells > 0 && !held.isEmpty(); half++) {
            double[] later = slice(file, array, held, half);
            for (int i = 0; i < all.length; i++) {
                if (Double.isNaN(all[i])) {
                    all[i] = later[i];
                } else if (all[i] != later[i] && !Double.isNaN(later[i])) {
                    return Optional.empty();
                }
            }
        }
        if (array.type() == ElementType.FLOAT32) {
            // The 10.1 that was meant, and not 10.100000381.
            Arrays.setAll(all, i -> Double.parseDouble(Float.toString((float) all[i])));
        }
        int[] varying = Arrays.stream(axes)
                .map(axis -> along.contains(axis) ? -1 : axis)
                .toArray();
        return Optional.of(new Values(all, varying, array.extent(), steps));
    }

    /** The cells that lie so many halves of the way along the dimensions that are held. */
    private double[] slice(Path file, StoredArray array, List<Integer> held, int halves) {
        Unfolding layout = new Unfolding(file, array.extent(), Unfolding.NO_AXIS, held, array.order()).at(own ->
                (int) (halves * Math.max(0L, array.extent()[own] - 1L) / 2));
        return new ArrayMatrix(file, array, layout, new Unpacking(variable.attributes(), array.type())).toArray()[0];
    }
}
