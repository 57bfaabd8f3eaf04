package sonde.workflow.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.workflow.Bench;
import sonde.workflow.Toys;
import sonde.workflow.command.CommandScope;

class StudyModelTest {
    @TempDir
    Path folder;

    private Bench bench;
    private CommandScope run;
    private Toys toys;

    @BeforeEach
    void install() {
        bench = new Bench(folder);
        toys = new Toys(bench);
    }

    private <T> T with(Function<StudyModel, T> action, String... items) {
        String[] all = Stream.concat(Stream.of("model.name=toy", "samples=10"), Stream.of(items))
                .toArray(String[]::new);
        run = bench.run(all);
        try (StudyModel model = run.openModel()) {
            return action.apply(model);
        }
    }

    private int runsFor(String... items) {
        toys.runs.set(0);
        with(model -> run.runs().of(model), items);
        return toys.runs.get();
    }

    private Map<String, String> identity(String... items) {
        return with(model -> model.experiment().identity(), items);
    }

    @Test
    void blocksComeInTheModelsOrder() {
        Distribution prior = with(StudyModel::prior);
        assertThat(prior.names()).containsExactly("a_1", "b", "a_2");
        assertThat(prior.transform(new double[] {1, 10, 100})).containsExactly(50, 100, 12);
    }

    @Test
    void keysAmendTheDefaultPriorAndANameReplacesIt() {
        assertThat(with(StudyModel::prior, "prior.second.mean=7").mean()).containsExactly(10, 7, 10);
        assertThat(with(StudyModel::prior, "prior.name=normal", "prior.mean=3").mean())
                .containsExactly(3, 3, 3);
        assertThatThrownBy(() -> with(StudyModel::prior, "prior.mean=3")).hasMessageContaining("first, second");
    }

    @Test
    void fixHoldsParametersAtTheirMean() {
        assertThat(with(StudyModel::prior, "fix=a_1").transform(new double[] {1, 10, 100}))
                .containsExactly(10, 100, 12);
        Distribution held = with(StudyModel::prior, "fix=a_*", "prior.first.gaussian=false");
        assertThat(held.dimension()).isEqualTo(1);
        assertThat(held.isGaussian()).isTrue();
        assertThat(held.transform(new double[] {3})).containsExactly(10, 3, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fix=*                      | holds every parameter
            fix=c*                     | 'c*', which matches no parameter
            prior.second.parameters=*  | 'a_1' is in both [prior.first] and [prior.second]
            prior.first.parameters=a_1 | No block of the prior is for 'a_2'
            prior.third.name=normal    | 'prior.third.parameters' must say which
            prior.first.ds=1           | 'prior.first.ds' is not a key of the prior 'normal'
            """)
    void refuses(String setting, String message) {
        assertThatThrownBy(() -> with(StudyModel::prior, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSessionRunsNoRealizationTwice() {
        assertThat(runsFor()).isEqualTo(10);
        assertThat(runsFor("sensors=3", "criterion.name=other", "model.timeout=5", "threads=1"))
                .isZero();
        assertThat(runsFor("samples=15")).isEqualTo(5);
        assertThat(runsFor("samples=4")).isZero();
        assertThat(runsFor("samples=15")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=2", "model.limit=99", "prior.first.sd=3", "fix=b"})
    void anotherExperimentIsRunAnew(String change) {
        runsFor();
        assertThat(runsFor(change)).isEqualTo(10);
    }

    @Test
    void newCodeIsRunAnew() {
        runsFor();
        Map<String, String> before = identity();
        toys.installModel(bench, "other code");
        assertThat(identity()).isNotEqualTo(before);
        assertThat(runsFor()).isEqualTo(10);
    }

    @Test
    void identityFollowsContentAndNotSpellingOrPlace() {
        bench.write("here/grid.txt", "1 2 3");
        bench.write("there/grid.txt", "1 2 3");
        Map<String, String> file = identity("model.grid=here/grid.txt");
        Map<String, String> tree = identity("model.grid=here");

        assertThat(identity("model.grid=there/grid.txt", "model.limit=1000000000", "prior.first.sd=2.0"))
                .isEqualTo(file);
        bench.write("there/results/design.csv", "w1");
        assertThat(identity("model.grid=there", "out=there/results")).isEqualTo(tree);
        bench.write("here/grid.txt", "1 2 4");
        assertThat(identity("model.grid=here/grid.txt")).isNotEqualTo(file);
        assertThat(identity("model.grid=here")).isNotEqualTo(tree);
    }

    @Test
    void aModelThatThrowsIsNamedAndClosed() {
        assertThatThrownBy(() -> runsFor("model.limit=-1"))
                .hasMessageStartingWith("The model 'toy' failed: the toy broke.");
        assertThat(toys.open).hasValue(0);
    }
}
