package sonde.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.matrix.store.RawStore;
import sonde.machine.Workers;

class ProductsTest {
    private static double[][] random(int rows, int columns, long seed) {
        return IntStream.range(0, rows)
                .mapToObj(i -> RandomStream.of(seed, "test", i).normals(columns))
                .toArray(double[][]::new);
    }

    private static void assertClose(double[][] actual, double[][] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).containsExactly(expected[i], within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "3,5,7", "130,9,50", "7,450,900"})
    void agreesWithOjAlgo(int depth, int rows, int columns) {
        double[][] a = random(depth, rows, 1);
        double[][] b = random(depth, columns, 2);
        double[][] expected =
                RawStore.wrap(a).transpose().multiply(RawStore.wrap(b)).toRawCopy2D();

        assertClose(Products.transposeTimes(a, b, new Workers(2)), expected);
        assertClose(Products.times(Rows.transpose(a), b, new Workers(1)), expected);
        assertClose(Products.timesTranspose(Rows.transpose(a), Rows.transpose(b), new Workers(1)), expected);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "5,8,48", "9,13,55", "6,53,53"})
    void bothKernelsGiveTheSameBits(int depth, int rows, int columns) {
        double[][] a = random(depth, rows, 3);
        double[][] b = random(depth, columns, 4);
        double[][] plain = random(rows, columns, 5);
        double[][] start = Rows.copy(plain);
        Tile tile = new Tile(0, rows, 0, columns, Tile.Part.WHOLE);

        PlainKernel.add(a, b, 0, depth, plain, tile);
        for (RegisterTile registers : List.of(new FiveByTwo(), new FourByThree())) {
            double[][] vector = Rows.copy(start);
            new VectorKernel(registers).add(a, b, 0, depth, vector, tile);
            assertThat(vector).isDeepEqualTo(plain);
        }
    }

    @Test
    void theUpperTriangleMirrorsToTheWholeGramMatrix() {
        double[][] a = random(5, 61, 6);
        double[][] plain = new double[61][61];
        double[][] vector = new double[61][61];
        Products.addUpperGram(a, plain, new Workers(2));
        VectorKernel.ofThisThread().add(a, a, 0, 5, vector, new Tile(0, 61, 0, 61, Tile.Part.UPPER));
        Rows.mirrorUpper(plain);
        Rows.mirrorUpper(vector);

        assertThat(plain).isDeepEqualTo(Products.transposeTimes(a, a, new Workers(1)));
        assertThat(vector).isDeepEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"amd64,256,5", "x86_64,128,5", "amd64,512,4", "aarch64,128,4"})
    void theTileFitsTheRegisters(String architecture, int vectorBits, int height) {
        assertThat(RegisterTile.fitting(architecture, vectorBits).height).isEqualTo(height);
    }
}
