package sonde.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import sonde.api.Settings;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;
import sonde.darcy.DarcyLevelSet;
import sonde.linalg.RandomStream;

/** The Darcy model at the paper's size. An operation is one solve, with its assembly. */
@State(Scope.Benchmark)
@Fork(1)
public class DarcyBenchmark {
    private final Simulator simulator = new DarcyLevelSet().open(Settings.EMPTY);
    private final List<String> names =
            simulator.description().parameters().stream().map(Parameter::name).toList();
    private final List<Realization> draws = IntStream.range(0, 64)
            .mapToObj(i ->
                    new Realization(i, names, RandomStream.of(1, "benchmark", i).normals(names.size())))
            .toList();
    private int next;

    @Benchmark
    public double[] solve() throws RunFailedException, InterruptedException {
        next = (next + 1) % draws.size();
        return simulator.run(draws.get(next));
    }
}
