package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.api.model.Point;
import sonde.api.result.Dropped;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Problem;
import sonde.study.plugin.Kind;
import sonde.workflow.Bench;
import sonde.workflow.Toys;
import sonde.workflow.command.CommandScope;
import sonde.workflow.source.ModelUse;

class ModelProblemTest {
    @TempDir
    Path folder;

    private Bench bench;
    private Toys toys;

    @BeforeEach
    void install() {
        bench = new Bench(folder);
        toys = new Toys(bench);
    }

    private LoadedProblem load(ModelUse runs, String... items) {
        Stream<String> common = Stream.of("model.name=toy", "samples=20", "surrogate.name=tangent");
        return bench.run(Stream.concat(common, Stream.of(items)).toArray(String[]::new))
                .load(Bench.demands(runs));
    }

    @Test
    void theModelDescribesTheProblemAndItsFailedRunsAreListed() {
        try (LoadedProblem loaded = load(ModelUse.AS_NEEDED, "model.limit=0.5")) {
            Problem problem = loaded.problem();
            assertThat(problem.targets().weights()).containsExactly(2, 1, 1);
            assertThat(problem.sensors().readingNames()).containsExactly("sum", "twice", "product");
            assertThat(problem.sensors().sites().get(0).place()).isEqualTo(new Point(3, 4));
            assertThat(problem.noise().variances()).containsExactly(0.25, 0.25, 0.0625);
            assertThat(loaded.realizations().dropped())
                    .hasSize(20 - problem.ensemble().size())
                    .extracting(Dropped::reason)
                    .containsOnly("b is too large");
        }
        assertThat(toys.open).hasValue(0);
    }

    @Test
    void theLinearModelIsMatchedByName() {
        bench.write("info.csv", "parameter,transform", "a_2,ln");
        Problem problem = load(ModelUse.AS_NEEDED, "primary=a_*,twice", "parameter-info=info.csv")
                .problem();
        LinearModel linear = problem.linear().model().get();

        assertThat(linear.parameters().offset()).containsExactly(10, 0, 10);
        assertThat(linear.parameters().slopes()).isDeepEqualTo(new double[][] {{0, 0, 2}, {4, 0, 0}, {0, 1, 0}});
        assertThat(linear.readings().offset()).containsExactly(10, 0);
        assertThat(linear.readings().slopes()).isDeepEqualTo(new double[][] {{0, 0}, {4, 0}, {1, 10}});
        assertThat(linear.targets().offset()).containsExactly(10, 0, 21);
        assertThat(linear.targets().slopes()).isDeepEqualTo(new double[][] {{0, 0, 4}, {4, 0, 0}, {0, 0, 0}});
        assertThat(linear.exactTargets().stream()).containsExactly(0);
        assertThat(problem.ensemble().parameters().columns()).isEqualTo(3);
    }

    @Test
    void aPriorThatIsNotGaussianGivesNoLinearModel() {
        assertThat(load(ModelUse.AS_NEEDED, "prior.first.gaussian=false")
                        .problem()
                        .linear())
                .isNull();
        assertThat(bench.notes).singleElement().asString().contains("'tangent' is not used");
    }

    @Test
    void aSurrogateStandsInWithOrWithoutTheModel() {
        Problem beside = load(ModelUse.NEVER, "scale=prior").problem();
        assertThat(beside.ensemble()).isNull();
        assertThat(beside.targets().weights()).containsExactly(2 / 16.0, 1, 1 / 4.0);
        assertThat(toys.runs).hasValue(0);

        bench.catalog.remove(toys.model.serial());
        LoadedProblem alone = load(ModelUse.NEVER);
        assertThat(alone.model()).isEmpty();
        assertThat(alone.problem().sensors().readingNames()).containsExactly("twice", "sum", "product");
        assertThat(alone.problem().linear().model().get().readings().offset()).containsExactly(21, 10, 0);
        assertThatThrownBy(() -> load(ModelUse.AS_NEEDED)).hasMessageContaining("No model called 'toy'");
    }

    @ParameterizedTest
    @CsvSource({
        "existing=w9, w9",
        "test-parameters=absent.csv test-observations=o.csv, absent.csv",
        "test-parameters=o.csv test-observations=o.csv, has no column for 'a_1'",
        "test-ensemble=absent, is not a stored ensemble",
        "parameter-info=info.csv, counts in its logarithm",
        "estimator=regression prior.first.gaussian=false, needs a Gaussian prior",
        "estimator=enhanced surrogate.name=flat, does not depend on the parameters"
    })
    void aSlipShowsBeforeAnyModelRun(String items, String message) {
        bench.write("o.csv", "sum,product,twice", "1.5,2,3", "2.5,4,1");
        bench.write("info.csv", "parameter,transform", "b,log10");
        bench.install(
                Kind.SURROGATE,
                "flat",
                (settings, context) -> new Linearization(
                        ModelDescription.of(Toys.PARAMETERS, Toys.OBSERVATIONS),
                        Matrix.of(new double[3][3]),
                        new double[3]));
        assertThatThrownBy(() -> load(ModelUse.AS_NEEDED, items.split(" ", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(toys.runs).hasValue(0);
        assertThat(toys.open).hasValue(0);
    }

    @Test
    void aDrawWithoutALogarithmDoesNoHarmOnceItsRunIsKnownToFail() {
        bench.write("info.csv", "parameter,transform", "b,log10");
        toys.failsBelow = 0;
        int used = load(ModelUse.AS_NEEDED, "ensemble=store").realizations().used();
        assertThat(load(ModelUse.AS_NEEDED, "ensemble=store", "parameter-info=info.csv")
                        .realizations()
                        .used())
                .isEqualTo(used)
                .isLessThan(20);
    }

    @Test
    void onlyAChoiceNeedsCostsForItsBudget() {
        assertThat(load(ModelUse.NEVER, "budget=5").problem().sensors().count()).isEqualTo(2);
        assertThat(bench.notes).anyMatch(note -> note.contains("given no cost, and so cost 1: 'w1'"));
    }

    @Test
    void aStoreServesWithoutItsModel() {
        double[][] sampled = load(ModelUse.AS_NEEDED, "ensemble=store")
                .problem()
                .ensemble()
                .readings()
                .toArray();
        Problem stored = bench.run("ensemble=store", "test-ensemble=store")
                .load(Bench.demands(ModelUse.AS_NEEDED))
                .problem();

        assertThat(toys.runs).hasValue(20);
        assertThat(stored.ensemble().readings().toArray()).isDeepEqualTo(sampled);
        assertThat(stored.test().readings().toArray()).isDeepEqualTo(sampled);
        assertThat(stored.noise().variances()).containsExactly(0.25, 0.25, 0.0625);
    }

    @Test
    void filesTakeTheModelsFactsOrAPriorOfTheirOwn() {
        bench.write("p.csv", "b,a_2,a_1", "1.5,2,3", "2.5,4,1");
        bench.write("o.csv", "product,sum", "4.5,4.5", "2.5,3.5");
        Problem described = load(ModelUse.AS_NEEDED, "parameters=p.csv", "observations=o.csv")
                .problem();

        assertThat(toys.runs).hasValue(0);
        assertThat(described.targets().weights()).containsExactly(1, 1, 2);
        assertThat(described.noise().variances()).containsExactly(0.0625, 0.25);
        assertThat(described.ensemble().parameters().toArray()[0]).containsExactly(3, 1.5, 2);

        CommandScope run = bench.run(
                "parameters=p.csv", "observations=o.csv", "noise=1", "prior.name=normal", "surrogate.name=tangent");
        assertThat(run.load(Bench.demands(ModelUse.AS_NEEDED))
                        .problem()
                        .linear()
                        .model()
                        .get()
                        .readings()
                        .slopes())
                .isDeepEqualTo(new double[][] {{0, 1}, {0, 0}, {30, 3}});
    }
}
