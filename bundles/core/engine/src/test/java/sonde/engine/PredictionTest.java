package sonde.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;
import sonde.api.result.RandomDesigns;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Estimator;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.NamedPredictor;
import sonde.engine.problem.Procedure;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.linalg.Rows;
import sonde.search.Greedy;

class PredictionTest {
    private static final Procedure AUTO =
            new Procedure(Optional.of(Estimator.SAMPLE), OptionalDouble.empty(), OptionalDouble.empty(), 10, 0, 1);
    private static final NamedPredictor LINEAR = named("linear", 0, TrainingSet::linear);

    private static NamedPredictor named(String name, int complexity, Function<TrainingSet, FittedPredictor> learner) {
        Predictor predictor = new Predictor() {
            @Override
            public FittedPredictor fit(TrainingSet training, Settings settings) {
                return learner.apply(training);
            }

            @Override
            public int complexity() {
                return complexity;
            }
        };
        return new NamedPredictor(name, predictor, Settings.EMPTY);
    }

    private static Analysis choose(Toy toy, int count, NamedPredictor... predictors) {
        Rules rules = rules(toy, count);
        return Analysis.run(
                toy.problem(),
                AUTO,
                NamedMetric.SQUARED_ERROR,
                List.of(predictors),
                evidence -> List.of(
                        new Greedy().choose(evidence.gaussian().traceObjective(), rules.constraints(), Settings.EMPTY)),
                Toy.TWO,
                Monitor.SILENT);
    }

    private static Rules rules(Toy toy, int count) {
        return new Rules(toy.sensors().map(), new Limits(OptionalInt.of(count), OptionalDouble.empty(), 0));
    }

    @Test
    void aPredictorWinsOnlyIfItIsClearlyBetter() {
        Toy toy = new Toy(1, 100, 1, 1, 1);
        toy.noise[0] = 1e-8;
        toy.readings = Arrays.stream(toy.parameters)
                .map(row -> new double[] {Math.exp(2 * row[0])})
                .toArray(double[][]::new);
        NamedPredictor twin = named("twin", 1, training -> Toy.disguised(training.linear()));
        NamedPredictor inverse = named(
                "inverse",
                2,
                training -> cases -> Arrays.stream(cases)
                        .map(row -> new double[] {Math.log(row[0]) / 2})
                        .toArray(double[][]::new));

        assertThat(choose(toy, 1, twin, LINEAR).approach(null, null).predictor().name())
                .isEqualTo("linear");
        Analysis best = choose(toy, 1, inverse, twin, LINEAR);
        assertThat(best.approach(null, null).predictor().name()).isEqualTo("inverse");
        assertThat(Toy.score(best).worth().trace()).isLessThan(0.01 * best.priorTrace());
        assertThat(best.posterior().expected().sd()[0]).isLessThan(0.05);
        assertThat(best.posterior()
                        .estimates(new double[][] {{Math.exp(1)}, {1}}, List.of("a", "b"), Monitor.SILENT)[0][0])
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void shrinkageIsTunedForTheEstimateAndHasNoSayInTheChoice() {
        Toy toy = new Toy(2, 30, 25, 30, 2);
        Analysis tuned = choose(toy, 12, LINEAR);
        assertThat(tuned.designs().get(0)).isEqualTo(toy.greedy(12).designs().get(0));
        assertThat(tuned.approach(null, null).predictor().settings().text("shrinkage"))
                .isPresent()
                .get()
                .isNotEqualTo("0.0");
    }

    @Test
    void theWorthsOfChosenAndRandomDesignsAreThoseUnderTheTrueCovariances() {
        double[] claimed = new double[2];
        double[] stated = new double[2];
        double[] truths = new double[2];
        int seeds = 6;
        for (int seed = 0; seed < seeds; seed++) {
            Toy toy = new Toy(seed, 50, 12, 40, 1);
            Analysis few = choose(toy, 8, LINEAR);
            RandomDesigns random = few.randomDesigns(rules(toy, 8), 50).designs();
            toy.parameters = Toy.times(toy.gaussian(5000, 12, 1), toy.priorFactor);
            toy.readings = toy.simulate(toy.parameters);
            Analysis many = toy.given(few.designs().get(0));

            ScoredDesign design = Toy.score(few);
            Rows.addScaled(
                    1 / few.priorTrace() / seeds,
                    new double[] {design.trace(), random.whole().median()},
                    claimed);
            Rows.addScaled(
                    1 / few.priorTrace() / seeds,
                    new double[] {design.worth().trace(), random.worth().median()},
                    stated);
            Rows.addScaled(
                    1 / many.priorTrace() / seeds,
                    new double[] {
                        Toy.score(many).trace(),
                        many.randomDesigns(rules(toy, 8), 50).designs().whole().median()
                    },
                    truths);
        }
        assertThat(claimed[0]).isLessThan(truths[0] - 0.06);
        assertThat(stated).containsExactly(truths, within(0.04));
    }

    @Test
    void rowsThatDoNotBelongTogetherHaveNoWorth() {
        Toy toy = new Toy(3, 50, 12, 40, 1);
        Collections.shuffle(Arrays.asList(toy.readings), toy.random);
        assertThat(Toy.score(choose(toy, 8, LINEAR)).worth()).isNull();
    }

    @Test
    void theStandardErrorOfAShareLeavesOutTheScatterThatCancels() {
        Toy toy = new Toy(4, 40, 3, 6, 1).tested(60);
        Validation validation = Toy.score(toy.given(0, 1, 2, 3)).validation();
        double share = validation.error() / validation.priorError();
        double[][] truths = toy.test.targets().toArray();
        double[][] readings = toy.test.readings().toArray();
        double squares = 0;
        for (int i = 0; i < truths.length; i++) {
            Matrix one = Matrix.of(new double[][] {truths[i]});
            toy.test = new Ensemble(one, Matrix.of(new double[][] {readings[i]}), one);
            Validation alone = Toy.score(toy.given(0, 1, 2, 3)).validation();
            squares += Math.pow(alone.error() - share * alone.priorError(), 2);
        }
        assertThat(validation.shareStandardError(0))
                .isCloseTo(Math.sqrt(squares / 59 / 60) / validation.priorError(), within(1e-9));
    }

    @Test
    void eachCaseIsEstimatedFromTheReadingsThatItHas() {
        Toy toy = new Toy(5, 40, 4, 5, 1).correlated();
        double nan = Double.NaN;
        double[][] estimates = toy.given(0, 2, 4)
                .posterior()
                .estimates(
                        new double[][] {{3, nan, 4}, {nan, nan, nan}, {2, 3, 4}},
                        List.of("a", "b", "c"),
                        Monitor.SILENT);
        assertThat(estimates[0]).containsExactly(mean(toy.given(0, 4), 3, 4), within(1e-10));
        assertThat(estimates[1]).containsExactly(Dense.mean(toy.parameters), within(1e-10));
        assertThat(estimates[2]).containsExactly(mean(toy.given(0, 2, 4), 2, 3, 4), within(1e-10));
    }

    private static double[] mean(Analysis analysis, double... measured) {
        return analysis.posterior().given(measured, 0, Monitor.SILENT).targets().mean();
    }
}
