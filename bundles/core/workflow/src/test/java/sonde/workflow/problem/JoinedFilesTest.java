package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sonde.api.result.Dropped;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.workflow.FileStudy;

class JoinedFilesTest extends FileStudy {
    /** Writes the header and the rows from {@code from} up to {@code to}, with these columns. */
    private void writePart(String name, List<List<String>> table, int from, int to, int... columns) {
        List<List<String>> lines = new ArrayList<>(table.subList(from + 1, to + 1));
        lines.add(0, table.get(0));
        write(
                name,
                lines.stream()
                        .map(line -> Arrays.stream(columns).mapToObj(line::get).toList())
                        .toList());
    }

    private void assertSameEnsemble(String... items) {
        Ensemble whole = problem().ensemble();
        Ensemble joined = problem(items).ensemble();
        assertThat(joined.targets().toArray()).isDeepEqualTo(whole.targets().toArray());
        assertThat(joined.readings().toArray()).isDeepEqualTo(whole.readings().toArray());
        assertThat(bench.warnings).isEmpty();
    }

    @Test
    void otherColumnsStandBesideAndPairByName() {
        List<List<String>> shuffled = new ArrayList<>(observations);
        Collections.shuffle(shuffled.subList(1, ROWS + 1), new Random(1));
        writePart("a.csv", observations, 0, ROWS, 0, 1);
        writePart("b.csv", shuffled, 0, ROWS, 0, 2, 3);
        writePart("c.csv", observations, 0, ROWS, 4);
        assertSameEnsemble("observations=a.csv & b.csv & c.csv & a.csv");
    }

    @Test
    void otherRunsStandBelowAndTheirColumnsPairByName() {
        writePart("a.csv", observations, 0, 6, 0, 1, 2, 3, 4);
        writePart("b.csv", observations, 6, ROWS, 0, 4, 2, 3, 1);
        writePart("pa.csv", parameters, 0, 5, 1, 2, 3);
        writePart("pb.csv", parameters, 5, ROWS, 1, 2, 3);
        assertSameEnsemble("observations=a.csv & b.csv", "parameters=pa.csv & pb.csv");
    }

    @Test
    void aRunThatOneFileLacksIsDroppedOnce() {
        writePart("a.csv", observations, 0, ROWS, 0, 1, 2);
        writePart("b.csv", observations, 1, ROWS, 0, 3, 4);
        assertThat(load("observations=a.csv & b.csv").realizations().dropped())
                .containsExactly(new Dropped("r0", "it has no row in b.csv"));
    }

    @Test
    void quantitiesAtTheSameWellsTakeTheirFilesNames() {
        writePart("heads.csv", observations, 0, ROWS, 0, 1, 2);
        observations.get(0).set(3, "w1_t1");
        observations.get(0).set(4, "w2_t1");
        writePart("salt.csv", observations, 0, ROWS, 0, 3, 4);
        Problem problem = problem("observations=heads.csv & salt.csv");
        assertThat(problem.sensors().readingNames())
                .containsExactly("heads:w1_t1", "heads:w2_t1", "salt:w1_t1", "salt:w2_t1");
        assertThat(problem.ensemble().readings().toArray()[2])
                .containsExactly(value(2, 1), value(2, 2), value(2, 3), value(2, 4));
        assertThat(bench.notes).anyMatch(note -> note.contains("'heads:w1_t1', 'salt:w1_t1'"));
    }

    @Test
    void batchesThatReuseTheirRowNamesAreRefused() {
        write("p2.csv", parameters);
        write("o2.csv", observations);
        assertRefused("nothing tells their rows apart", "parameters=p.csv & p2.csv", "observations=o.csv & o2.csv");
    }
}
