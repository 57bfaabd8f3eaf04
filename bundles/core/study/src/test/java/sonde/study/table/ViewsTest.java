package sonde.study.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Matrix;
import sonde.linalg.RandomStream;

class ViewsTest {
    private static Matrix numbered(int rows, int columns) {
        double[][] cells = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                cells[i][j] = 1e6 * i + j;
            }
        }
        return Matrix.of(cells);
    }

    @Test
    void theIdentityIsTheMatrixItself() {
        Matrix source = numbered(3, 4);
        assertThat(Views.rows(source, Lists.range(3))).isSameAs(source);
        assertThat(Views.columns(source, Lists.range(4))).isSameAs(source);
        assertThat(Views.beside(source, Views.empty(3))).isSameAs(source);
    }

    @Test
    void anyBlockOfNestedViewsHoldsTheRightCells() {
        Matrix source = numbered(2000, 700);
        for (int trial = 0; trial < 20; trial++) {
            RandomStream random = RandomStream.of(1, "views", trial);
            int[] rows = Arrays.copyOf(random.permutation(2000), trial % 2 == 0 ? 2000 : 5);
            int[] left = Arrays.copyOf(random.permutation(700), 1 + random.below(trial < 10 ? 700 : 9));
            int[] right = IntStream.range(100, 101 + random.below(50)).toArray();
            int[] columns =
                    IntStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
            Matrix picked = Views.rows(source, rows);
            Matrix view = Views.beside(Views.columns(picked, left), Views.columns(picked, right));
            int first = random.below(columns.length);
            int count = 1 + random.below(columns.length - first);
            double[][] block = new double[rows.length][count];
            view.copyColumns(first, count, block);

            double[][] expected = new double[rows.length][count];
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < count; j++) {
                    expected[i][j] = 1e6 * rows[i] + columns[first + j];
                }
            }
            assertThat(Arrays.deepEquals(block, expected)).as("trial %d", trial).isTrue();
        }
    }
}
