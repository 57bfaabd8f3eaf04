package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.result.Dropped;
import sonde.engine.problem.Ensemble;
import sonde.study.table.Views;
import sonde.workflow.FileStudy;

class PairingTest extends FileStudy {
    @Test
    void rowsInAnotherOrderGiveTheSameProblem() {
        Ensemble clean = problem().ensemble();
        double[][] targets = clean.targets().toArray();
        double[][] readings = clean.readings().toArray();
        Collections.shuffle(parameters.subList(1, ROWS + 1), new Random(1));
        Collections.shuffle(observations.subList(1, ROWS + 1), new Random(2));
        set(observations, "realization", 0, 1, observations.get(1).get(0).toUpperCase(Locale.ROOT));
        Ensemble shuffled = problem().ensemble();

        assertThat(shuffled.targets().toArray()).isDeepEqualTo(targets);
        assertThat(shuffled.readings().toArray()).isDeepEqualTo(readings);
        assertThat(bench.warnings).isEmpty();
        assertThat(bench.notes).isEmpty();
    }

    @Test
    void unpairedRowsAreDroppedAndListed() {
        parameters.remove(1);
        observations.remove(3);
        LoadedProblem loaded = load();

        assertThat(loaded.realizations().used()).isEqualTo(ROWS - 2);
        assertThat(loaded.realizations().dropped())
                .containsExactly(
                        new Dropped("r2", "it has no row in o.csv"), new Dropped("r0", "it has no row in p.csv"));
        assertThat(Views.column(loaded.problem().ensemble().targets(), 0))
                .startsWith(value(1, 1), value(3, 1))
                .isEqualTo(Views.column(loaded.problem().ensemble().readings(), 0));
        assertThat(bench.warnings).singleElement().asString().startsWith("Dropped 2 of 12 realizations: 'r2'");
    }

    @Test
    void rowsWithoutNamesMustBeAsMany() {
        observations.forEach(line -> line.remove(0));
        assertThat(problem().ensemble().size()).isEqualTo(ROWS);
        assertThat(bench.notes).singleElement().asString().contains("paired in their order");
        observations.remove(1);
        assertRefused("have no names to pair them by");
    }

    @Test
    void namesThatCannotPairAreRefused() {
        IntStream.range(0, ROWS).forEach(i -> set(parameters, "realization", i, i + 1, "" + i));
        assertRefused("so none can be paired");
        IntStream.range(0, ROWS).forEach(i -> set(observations, "realization", i, i + 1, "" + (i + 1)));
        assertRefused("one counts from 0 and the other from 1");
    }

    @Test
    void duplicateNamesAreRefused() {
        set(observations, "realization", 5, 6, "R1");
        assertRefused("'R1'");
        set(observations, "realization", 5, 6, "r5");
        parameters.get(0).set(2, "K1");
        assertRefused("'K1'");
    }

    @Test
    void pestsNoisyTargetsAreWarnedOf() {
        write("case.obs+noise.csv", observations);
        load("observations=case.obs+noise.csv");
        assertThat(bench.warnings).singleElement().asString().contains("not simulations");
    }

    @Test
    void incompleteStudiesSayWhatIsMissing() {
        assertRefused("--observations FILE", "observations=");
        assertRefused("There are no targets", "parameters=");
        assertRefused("There is nothing to learn from", "parameters=", "observations=");
        assertRefused("cannot be given together", "ensemble=store");
        assertRefused("gone.csv does not exist", "observations=gone.csv");
        assertRefused("cannot change a finished ensemble", "fix=k1");
    }

    @Test
    void aTestEnsembleIsMatchedByNameAndScreened() {
        bench.write("info.csv", "parameter,transform", "k2,ln");
        bench.write("tp.csv", "realization,s,K2,k1", "a,3,2,1", "b,3,2,1", "c,6,5,4");
        bench.write("to.csv", "realization,flux,w1_t2,w2_t1,w1_t1", "c,8,7,6,5", "b,nan,3,2,1", "a,4,3,2,1");
        Ensemble test = problem("test-parameters=tp.csv", "test-observations=to.csv", "parameter-info=info.csv")
                .test();

        assertThat(test.targets().toArray()).isDeepEqualTo(new double[][] {{1, Math.log(2), 3}, {4, Math.log(5), 6}});
        assertThat(test.readings().toArray()).isDeepEqualTo(new double[][] {{1, 2, 3, 4}, {5, 6, 7, 8}});
        assertThat(bench.warnings).singleElement().asString().startsWith("Dropped 1 of 3 test realizations: 'b'");
        assertRefused("--test-parameters", "test-observations=to.csv");
        assertRefused("no column for 'w1_t1'", "test-parameters=tp.csv", "test-observations=tp.csv");
    }
}
