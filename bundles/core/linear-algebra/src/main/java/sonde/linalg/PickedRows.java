package sonde.linalg;

import java.util.Arrays;
import sonde.api.Matrix;

/** Some rows of a matrix. They are read where they lie. */
public record PickedRows(Matrix source, int[] picked) implements Matrix {

    @Override
    public int rows() {
        return picked.length;
    }

    @Override
    public int columns() {
        return source.columns();
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        double[][] routed = new double[source.rows()][];
        Arrays.fill(routed, new double[count]);
        for (int i = 0; i < picked.length; i++) {
            routed[picked[i]] = into[i];
        }
        source.copyColumns(first, count, routed);
        for (int i = 0; i < picked.length; i++) {
            if (routed[picked[i]] != into[i]) {
                System.arraycopy(routed[picked[i]], 0, into[i], 0, count);
            }
        }
    }
}
