package sonde.workflow.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.model.Linearization;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.table.MissingValues;
import sonde.study.table.NameIndex;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.source.Outline;

/**
 * Some observations as affine functions of a prior's parameters, taken by name from a linearization. What that leaves
 * out is zero.
 */
final class Response {
    private static final int BLOCK_CELLS = 1 << 18;

    /** A map with fewer than one entry in so many is multiplied entry by entry. */
    private static final int SPARSE = 64;

    private final Outline source;
    private final Linearization map;
    private final List<String> observations;
    private final int[] present;
    private final int[] rows;
    private final double[] zeros;

    /** A row for each of the prior's parameters. Those that have no effect share {@link #zeros}. */
    private final double[][] slopes;

    private long nonzeros;

    /**
     * Reads the map.
     *
     * @param rows the map's row for each observation; -1 to leave it zero
     * @param source the map's names
     */
    Response(Linearization map, Outline source, List<String> observations, int[] rows, NameIndex inputs) {
        this.source = source;
        this.map = map;
        this.observations = observations;
        this.rows = rows;
        present = IntStream.range(0, rows.length).filter(i -> rows[i] >= 0).toArray();
        zeros = new double[rows.length];
        slopes = new double[inputs.size()][];
        Arrays.fill(slopes, zeros);
        read(inputs);
    }

    private void read(NameIndex inputs) {
        Matrix jacobian = Views.rows(
                map.jacobian(), Arrays.stream(present).map(i -> rows[i]).toArray());
        int columns = jacobian.columns();
        int width = Math.max(1, Math.min(columns, BLOCK_CELLS / Math.max(1, present.length)));
        double[][] block = new double[present.length][width];
        for (int first = 0; first < columns; first += width) {
            int count = Math.min(width, columns - first);
            jacobian.copyColumns(first, count, block);
            for (int j = 0; j < count; j++) {
                take(block, j, source.parameters().get(first + j), inputs);
            }
        }
    }

    private void take(double[][] block, int j, String parameter, NameIndex inputs) {
        double[] slope = null;
        for (int k = 0; k < present.length; k++) {
            if (block[k][j] != 0) {
                slope = slope == null ? new double[rows.length] : slope;
                slope[present[k]] = checked(block[k][j], present[k], parameter);
                nonzeros++;
            }
        }
        if (slope != null) {
            int input = inputs.find(parameter);
            if (input < 0) {
                throw new InputException("The prior has no parameter " + Names.quoted(parameter) + ", on which "
                        + source.title() + " depends. " + inputs.hint(parameter));
            }
            slopes[input] = slope;
        }
    }

    private double checked(double entry, int observation, String parameter) {
        if (!(Math.abs(entry) < MissingValues.FAILURE_MAGNITUDE)) {
            throw new InputException("The entry for " + Names.quoted(observations.get(observation)) + " and "
                    + Names.quoted(parameter) + " in " + source.title() + " is " + Phrases.number(entry)
                    + ", but must be a finite number below 1e30.");
        }
        return entry;
    }

    /** The observations at these parameter values. */
    double[] at(double[] parameters) {
        double[] values = new double[rows.length];
        for (int i : present) {
            values[i] = checked(map.offset()[rows[i]], i, "offset");
        }
        for (int j = 0; nonzeros > 0 && j < slopes.length; j++) {
            Rows.addScaled(parameters[j], slopes[j], values);
        }
        return values;
    }

    /** How each change of the parameters changes the observations; empty if none ever does. */
    Optional<double[][]> to(double[][] changes, Workers workers) {
        if (nonzeros == 0) {
            return Optional.empty();
        }
        boolean sparse = SPARSE * nonzeros < (long) slopes.length * rows.length;
        return Optional.of(sparse ? bySparseProduct(changes) : Products.times(changes, slopes, workers));
    }

    private double[][] bySparseProduct(double[][] changes) {
        double[][] responses = new double[changes.length][rows.length];
        for (int j = 0; j < slopes.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                for (int k = 0; slopes[j][i] != 0 && k < changes.length; k++) {
                    responses[k][i] = Math.fma(changes[k][j], slopes[j][i], responses[k][i]);
                }
            }
        }
        return responses;
    }
}
