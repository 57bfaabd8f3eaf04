package sonde.pest.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.Matrix;
import sonde.api.format.Covariance;
import sonde.machine.Memory;

/**
 * Compressed columns. A Jacobian's rows of prior information are as many as its parameters, and nearly all zero.
 *
 * @param starts where each column's entries start, and where the last column's end
 */
record SparseMatrix(Path file, int rows, int[] starts, int[] rowOf, double[] values) implements Matrix {
    @Override
    public int columns() {
        return starts.length - 1;
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(into[i], 0, count, 0);
        }
        for (int j = 0; j < count; j++) {
            for (int k = starts[first + j]; k < starts[first + j + 1]; k++) {
                into[rowOf[k]][j] = values[k];
            }
        }
    }

    @Override
    public double[][] toArray() {
        Memory.requireMatrix(file, rows, columns());
        return Matrix.super.toArray();
    }

    /**
     * This square matrix times a factor, split where it has only zeros: pyEMU saves a prior of many fields as one.
     *
     * @param rowOfColumn the row that has each column's name
     */
    List<Covariance.Block> independentBlocks(int[] rowOfColumn, List<String> names, double factor) {
        int[] columnOfRow = new int[rows];
        int[] parents = IntStream.range(0, rows).toArray();
        IntStream.range(0, rows).forEach(j -> columnOfRow[rowOfColumn[j]] = j);
        for (int j = 0; j < rows; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                parents[leader(parents, columnOfRow[rowOf[k]])] = leader(parents, j);
            }
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        int[] placeInGroup = new int[rows];
        for (int j = 0; j < rows; j++) {
            List<Integer> group = groups.computeIfAbsent(leader(parents, j), leader -> new ArrayList<>());
            placeInGroup[j] = group.size();
            group.add(j);
        }
        Memory.require(
                file,
                groups.values().stream()
                        .mapToDouble(group -> 8.0 * group.size() * group.size())
                        .sum());
        List<Covariance.Block> blocks = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            double[][] block = new double[group.size()][group.size()];
            for (int j : group) {
                for (int k = starts[j]; k < starts[j + 1]; k++) {
                    block[placeInGroup[columnOfRow[rowOf[k]]]][placeInGroup[j]] = factor * values[k];
                }
            }
            blocks.add(new Covariance.Block(group.stream().map(names::get).toList(), block, file.toString()));
        }
        return blocks;
    }

    private static int leader(int[] parents, int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
