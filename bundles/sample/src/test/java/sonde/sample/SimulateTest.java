package sonde.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.workflow.Bench;
import sonde.workflow.Toys;

class SimulateTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void install() {
        bench = new Bench(folder);
        new Toys(bench);
    }

    private List<String> simulate(String... rows) throws IOException {
        bench.write("p.csv", rows);
        new Simulate().run(bench.run("model.name=toy", "model.limit=50", "parameters=p.csv", "out=out"));
        return Files.readAllLines(folder.resolve("out/observations.csv"));
    }

    @Test
    void matchesColumnsByNameAndKeepsTheRowOfAFailedRun() throws IOException {
        assertThat(simulate("realization,B,a_2,extra,a_1", "x,2,3,0,5", "y,99,1,0,1", "z,1,1,0,1"))
                .containsExactly("realization,sum,product,twice", "x,7,10,7", "y,,,", "z,2,1,3");
        assertThat(bench.warnings).singleElement().asString().contains("'y'", "b is too large");
    }

    @Test
    void takesColumnsWithoutNamesInTheModelsOrder() throws IOException {
        assertThat(simulate("5.5,2,3")).containsExactly("realization,sum,product,twice", "r0,7.5,11,7");
    }

    @Test
    void refusesMissingColumnsAndCells() {
        assertThatThrownBy(() -> simulate("a_1,b,a2", "1.5,2,3")).hasMessageContaining("no column for 'a_2'");
        assertThatThrownBy(() -> simulate("realization,a_1,b,a_2", "x,1,,3"))
                .hasMessageContaining("row 'x', column 'b'");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
