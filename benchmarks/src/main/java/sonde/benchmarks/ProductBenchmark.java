package sonde.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.machine.Workers;

/** A dense product. An operation is one of floating point. */
@State(Scope.Benchmark)
public class ProductBenchmark {
    private static final int SIZE = 864;
    private static final int OPERATIONS = 2 * SIZE * SIZE * SIZE;

    private final double[][] matrix = IntStream.range(0, SIZE)
            .mapToObj(i -> RandomStream.of(1, "benchmark", i).normals(SIZE))
            .toArray(double[][]::new);
    private final Workers one = new Workers(1);

    @Benchmark
    @OperationsPerInvocation(OPERATIONS)
    @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
    public double[][] vector() {
        return Products.transposeTimes(matrix, matrix, one);
    }

    @Benchmark
    @OperationsPerInvocation(OPERATIONS)
    @Fork(1)
    public double[][] plain() {
        return Products.transposeTimes(matrix, matrix, one);
    }
}
