package sonde.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.study.plugin.Kind;
import sonde.workflow.Bench;
import sonde.workflow.Toys;
import sonde.workflow.command.Compare;
import sonde.workflow.command.Design;
import sonde.workflow.command.Evaluate;
import sonde.workflow.command.Infer;

/** No command writes over a file that it reads, or removes one. */
class OwnInputsTest {
    private static final String TABLE = "realization,a_1,b,a_2\nx,1.5,2,3\ny,2.5,4,1\nz,0.5,1,2\n";

    @TempDir
    Path folder;

    private Bench bench;
    private Toys toys;

    @BeforeEach
    void install() {
        bench = new Bench(folder);
        toys = new Toys(bench);
        bench.install(Kind.CRITERION, "a-optimal", (gaussian, settings) -> gaussian::posteriorTrace);
        bench.install(Kind.SEARCH, "greedy", (objective, constraints, settings) -> new int[] {0});
        bench.write("measured.csv", "observation,value", "sum,11");
    }

    private void run(String command, String items) {
        String common = "model.name=toy samples=20 plain=true out=out ";
        Map.of(
                        "design",
                        new Design(),
                        "evaluate",
                        new Evaluate(),
                        "compare",
                        new Compare(),
                        "infer",
                        new Infer(),
                        "sample",
                        new Sample(),
                        "simulate",
                        new Simulate())
                .get(command)
                .run(bench.run((common + items).split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource({
        "design, design.csv, sensors=1 candidates=out/design.csv",
        "design, result.json, sensors=1 model.grid=out/result.json",
        "design, posterior.csv, sensors=1 parameter-info=out/../out/posterior.csv",
        "evaluate, design.csv, design=out",
        "infer, posterior.csv, data=measured.csv test-parameters=out/posterior.csv test-observations=o.csv",
        "infer, draws.csv, data=measured.csv draws=2 parameters=out/draws.csv observations=o.csv",
        "simulate, observations.csv, parameters=out/observations.csv",
        "sample, parameters.csv, parameters-only=true model.grid=out/parameters.csv"
    })
    void anInputInTheWayIsRefusedBeforeAnyRun(String command, String name, String items) {
        Path input = bench.write("out/" + name, TABLE);
        assertThatThrownBy(() -> run(command, items))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, "would write its own results over it");
        assertThat(input).content().startsWith(TABLE);
        assertThat(toys.runs).hasValue(0);
    }

    @Test
    void casesAreNotReplacedByTheirEstimatesThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), bench.write("out/estimates.csv", "case,sum", "wet,11"));
        assertThatThrownBy(() -> run("infer", "data=link.csv")).hasMessageContaining("link.csv, and would write");
        assertThat(toys.runs).hasValue(0);
    }

    @Test
    void anEarlierResultThatIsAnInputIsNotClearedAway() {
        Path draws = bench.write("out/draws.csv", TABLE);
        Path stale = bench.write("out/comparison.csv", "design");
        run("simulate", "parameters=out/draws.csv");
        run("design", "sensors=1 parameters=out/draws.csv observations=out/observations.csv");
        assertThat(draws).content().startsWith(TABLE);
        assertThat(stale).doesNotExist();
    }

    @Test
    void aStoreDoesNotGrowOverArraysThatTheCommandReads() throws IOException {
        run("sample", "ensemble=runs");
        byte[] before = Files.readAllBytes(folder.resolve("runs/parameters.npy"));
        String test =
                "sensors=1 ensemble=runs test-parameters=runs/parameters.npy test-observations=runs/observations.npy";
        assertThatThrownBy(() -> run("design", test + " samples=30")).hasMessageContaining("would write its own");
        assertThat(folder.resolve("runs/parameters.npy")).hasBinaryContent(before);
    }

    @Test
    void aTestEnsembleInTheFolderOfTheResultsIsNotSetAside() throws IOException {
        toys.costly = true;
        run("sample", "seed=2");
        byte[] before = Files.readAllBytes(folder.resolve("out/runs.bin"));
        run("design", "sensors=1 test-ensemble=out");
        assertThat(folder.resolve("out/runs.bin")).hasBinaryContent(before);
        assertThat(folder.resolve("out/stored-runs/runs.bin")).exists();
    }
}
