package sonde.tsunami.ocean;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import sonde.api.model.Point;
import sonde.tsunami.grid.Axis.Weights;
import sonde.tsunami.grid.Mesh;

/** Bilinear interpolation between the centres of the water cells around a place. */
record Probe(int[] cells, double[] weights) {
    /** For a place whose own cell is water. */
    static Probe at(Point place, Basin basin) {
        Mesh mesh = basin.mesh();
        Weights rows = mesh.latitudes().interpolation(place.y());
        Weights columns = mesh.longitudes().interpolation(place.x());
        int[] cells = new int[4];
        double[] weights = new double[4];
        int count = 0;
        for (int j = 0; j < rows.values().length; j++) {
            for (int i = 0; i < columns.values().length; i++) {
                int cell = mesh.cell(rows.first() + j, columns.first() + i);
                if (basin.isWater(cell)) {
                    cells[count] = cell;
                    weights[count++] = rows.values()[j] * columns.values()[i];
                }
            }
        }
        double total = Arrays.stream(weights).sum();
        return new Probe(
                Arrays.copyOf(cells, count),
                Arrays.stream(weights, 0, count).map(weight -> weight / total).toArray());
    }

    double read(IntToDoubleFunction field) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += weights[i] * field.applyAsDouble(cells[i]);
        }
        return sum;
    }
}
