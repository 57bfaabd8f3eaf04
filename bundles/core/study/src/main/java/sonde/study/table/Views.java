package sonde.study.table;

import java.util.Arrays;
import java.util.List;
import sonde.api.Matrix;
import sonde.api.format.MatrixWithUnits;
import sonde.linalg.PickedColumns;
import sonde.linalg.PickedRows;
import sonde.study.plugin.Chosen;

/** Matrices that read from others. A view that would change nothing is the matrix itself. */
public final class Views {
    private Views() {}

    /** The given rows. */
    public static Matrix rows(Matrix source, int[] rows) {
        return isIdentity(rows, source.rows()) ? source : new PickedRows(source, rows);
    }

    public static Matrix columns(Matrix source, int[] columns) {
        return isIdentity(columns, source.columns()) ? source : new PickedColumns(source, columns);
    }

    /** The columns of one, then those of the other. */
    public static Matrix beside(Matrix left, Matrix right) {
        if (left.columns() == 0 || right.columns() == 0) {
            return left.columns() == 0 ? right : left;
        }
        return new Beside(left, right);
    }

    /** A plug-in's matrix, whose faults name the plug-in. */
    public static Matrix guarded(Chosen<?> plugin, Matrix values) {
        return new Guarded(plugin, values);
    }

    /** The matrix with other values in some cells. For each column, {@code rows} and {@code values} give them. */
    public static Matrix patched(Matrix source, int[][] rows, double[][] values) {
        return new Patched(source, rows, values);
    }

    /** Gives a cell its new value. */
    @FunctionalInterface
    public interface CellMap {
        double of(int row, int column, double value);
    }

    /** The matrix with each cell changed as it is read. */
    public static Matrix mapped(Matrix source, CellMap map) {
        return new Mapped(source, map);
    }

    /** Rows without columns. */
    public static Matrix empty(int rows) {
        return Matrix.of(new double[rows][0]);
    }

    /** A copy of one column. */
    public static double[] column(Matrix source, int column) {
        double[][] cells = new double[source.rows()][1];
        source.copyColumns(column, 1, cells);
        return Arrays.stream(cells).mapToDouble(row -> row[0]).toArray();
    }

    private static boolean isIdentity(int[] positions, int size) {
        return positions.length == size
                && (size == 0 || (positions[0] == 0 && PickedColumns.isRun(positions, 0, size)));
    }

    private record Beside(Matrix left, Matrix right) implements Matrix {
        @Override
        public int rows() {
            return left.rows();
        }

        @Override
        public int columns() {
            return left.columns() + right.columns();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            int fromLeft = Math.min(count, left.columns() - first);
            if (fromLeft <= 0) {
                right.copyColumns(first - left.columns(), count, into);
                return;
            }
            if (fromLeft < count) {
                right.copyColumns(0, count - fromLeft, into);
                for (int i = 0; i < rows(); i++) {
                    System.arraycopy(into[i], 0, into[i], fromLeft, count - fromLeft);
                }
            }
            left.copyColumns(first, fromLeft, into);
        }
    }

    private record Guarded(Chosen<?> plugin, Matrix values) implements MatrixWithUnits {
        @Override
        public List<String> units() {
            return values instanceof MatrixWithUnits known ? plugin.guard(known::units) : List.of();
        }

        @Override
        public int rows() {
            return values.rows();
        }

        @Override
        public int columns() {
            return values.columns();
        }

        @Override
        public double[][] toArray() {
            return plugin.guard(values::toArray);
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            plugin.guard(() -> {
                values.copyColumns(first, count, into);
                return into;
            });
        }
    }

    private record Patched(Matrix source, int[][] cells, double[][] values) implements Matrix {
        @Override
        public int rows() {
            return source.rows();
        }

        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            source.copyColumns(first, count, into);
            for (int j = 0; j < count; j++) {
                for (int k = 0; k < cells[first + j].length; k++) {
                    into[cells[first + j][k]][j] = values[first + j][k];
                }
            }
        }
    }

    private record Mapped(Matrix source, CellMap map) implements Matrix {
        @Override
        public int rows() {
            return source.rows();
        }

        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            source.copyColumns(first, count, into);
            for (int i = 0; i < rows(); i++) {
                for (int j = 0; j < count; j++) {
                    into[i][j] = map.of(i, first + j, into[i][j]);
                }
            }
        }
    }
}
