package sonde.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;
import sonde.machine.Workers;

class TrianglesTest {
    private static double[][] random(int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(i -> RandomStream.of(columns, "test", i).normals(columns))
                .toArray(double[][]::new);
    }

    private static void assertClose(double[][] actual, double[][] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(Arrays.copyOf(actual[i], expected[i].length)).containsExactly(expected[i], within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 41, 81, 203})
    void theFactorAndItsInverseAgreeWithOjAlgo(int size) {
        double[][] gram = Products.gram(random(2 * size, size), new Workers(1));
        double[][] expected = Decompositions.cholesky(gram).orElseThrow();

        double[][] lower = Triangles.factor(gram, new Workers(2));

        assertClose(lower, expected);
        assertClose(
                RawStore.wrap(expected)
                        .multiply(RawStore.wrap(Triangles.invert(lower)))
                        .toRawCopy2D(),
                MatrixR064.FACTORY.makeIdentity(size).toRawCopy2D());
        assertThat(Triangles.factor(gram)).isDeepEqualTo(lower);
    }

    @Test
    void aSolveInBlocksGivesTheBitsOfOneRowByRow() {
        double[][] lower = Triangles.factor(Products.gram(random(300, 173), new Workers(1)));
        double[][] blocked = random(173, 29);
        double[][] byRows = Rows.copy(blocked);

        Triangles.solve(lower, blocked, new Workers(2));
        IntStream.range(0, lower.length).forEach(i -> Triangles.solveRow(lower[i], i, byRows));

        assertThat(blocked).isDeepEqualTo(byRows);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 130})
    void aSingularMatrixIsFactoredToRounding(int size) {
        double[][] gram = Products.gram(random(size - 1, size), new Workers(1));
        double[][] lower = Arrays.stream(Triangles.factor(gram))
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new);
        assertClose(Products.timesTranspose(lower, lower, new Workers(1)), gram);
    }

    @Test
    void aRootHasAsManyRowsAsTheRank() {
        double[][] gram = Products.gram(random(4, 9), new Workers(1));
        double[][] root = Triangles.root(gram);
        assertThat(root.length).isEqualTo(4);
        assertClose(Products.gram(root, new Workers(1)), gram);
    }
}
