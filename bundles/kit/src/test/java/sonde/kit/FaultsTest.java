package sonde.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Settings;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RealizationSet;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.Simulator;
import sonde.api.predict.FittedPredictor;
import sonde.api.predict.Predictor;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;

/** A sound plug-in keeps its contract, and each kind of fault is found. */
class FaultsTest {
    @TempDir
    Path folder;

    @Test
    void ofCriteria() {
        assertThat(criterion(JointGaussian::traceObjective)).isEmpty();
        assertThat(criterion(gaussian -> sensors -> gaussian.posteriorTrace(sensors) / sensors.length))
                .contains("The score with the sensors [] must be finite");
        assertThat(criterion(gaussian -> sensors -> sensors.length == 0 ? 0 : sensors[0]))
                .contains("must not depend on the order");
        assertThat(criterion(gaussian -> {
                    double[] total = {0};
                    return sensors -> total[0] += sensors.length;
                }))
                .contains("must not depend on earlier calls");
        assertThat(criterion(gaussian -> new Objective() {
                    @Override
                    public double score(int[] sensors) {
                        return gaussian.posteriorTrace(sensors);
                    }

                    @Override
                    public double[] scoreAdditions(int[] chosen, int[] candidates) {
                        return gaussian.traceObjective().scoreAdditions(new int[0], candidates);
                    }
                }))
                .contains("scoreAdditions must agree with score");
    }

    @Test
    void ofStateThatThreadsShare() {
        AtomicReference<JointGaussian> field = new AtomicReference<>();
        assertThat(criterion(gaussian -> {
                    field.set(gaussian);
                    return sensors -> field.get().posteriorTrace(sensors);
                }))
                .contains("must not change when another is made");

        Thread tests = Thread.currentThread();
        assertThat(criterion(gaussian -> sensors -> Thread.currentThread() == tests ? 1 : 2))
                .contains("on any thread");
    }

    @Test
    void ofACriterionWhoseLossesLookAtOtherRunsAndNotAtWeights() {
        RealizationCriterion centered = new RealizationCriterion() {
            @Override
            public String measure(Settings settings) {
                return "spread";
            }

            @Override
            public boolean heedsRunWeights() {
                return true;
            }

            @Override
            public Losses losses(RealizationSet runs, Settings settings) {
                return sensors -> fromTheirMean(runs.targetValues().toArray());
            }
        };
        assertThat(faults(new CriterionContract(centered, Settings.EMPTY) {}))
                .contains("must not depend on the other runs", "no weight must have no say");
    }

    @Test
    void ofMetrics() {
        assertThat(metric(TrainingSet::squaredError)).isEmpty();
        assertThat(metric(training -> held ->
                        Arrays.stream(held.targets()).mapToDouble(row -> row[0]).toArray()))
                .contains("No loss may be negative");
        assertThat(metric(training -> held -> fromTheirMean(held.targets())))
                .contains("must not depend on the other runs held back");
        assertThat(metric(training -> held -> Arrays.stream(held.targets())
                        .mapToDouble(row -> Math.abs(row[0] - mean(training.targets())))
                        .toArray()))
                .contains("no weight must have no say");
        assertThat(metric(training -> held -> Arrays.stream(held.noisyReadings())
                        .mapToDouble(row -> row.length == 0 ? 0 : Math.abs(row[0]))
                        .toArray()))
                .contains("must not depend on the order");
    }

    @Test
    void ofPredictors() {
        assertThat(predictor(TrainingSet::linear)).isEmpty();
        assertThat(predictor(training -> cases -> cases)).contains("a column for each target");
        assertThat(predictor(training -> {
                    training.readings()[0][0]++;
                    return training.linear();
                }))
                .contains("must not be changed");
        assertThat(predictor(training -> cases -> Arrays.stream(cases)
                        .map(row -> new double[] {mean(cases), 0, 0})
                        .toArray(double[][]::new)))
                .contains("not depend on the other cases");
    }

    @Test
    void ofModels() {
        assertThat(model(() -> double[]::clone, "a")).isEmpty();
        assertThat(model(() -> double[]::clone, "a", "A"))
                .contains("Names must differ", "a value for each observation");
        assertThat(model(() -> values -> new double[] {Math.log(-1 - Math.abs(values[0]))}, "a"))
                .contains("must be finite");
        assertThat(model(
                        () -> {
                            double[] buffer = {0};
                            return values -> {
                                buffer[0] = values[0];
                                return buffer;
                            };
                        },
                        "a"))
                .contains("must give a new array");
    }

    private static double mean(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> row[0]).average().orElseThrow();
    }

    private static double[] fromTheirMean(double[][] rows) {
        double mean = mean(rows);
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> Math.abs(rows[i][0] - mean))
                .toArray();
    }

    private String criterion(Function<JointGaussian, Objective> bind) {
        Criterion criterion = (gaussian, settings) -> bind.apply(gaussian);
        return faults(new CriterionContract(criterion, Settings.EMPTY) {});
    }

    private String predictor(Function<TrainingSet, FittedPredictor> fit) {
        Predictor predictor = (training, settings) -> fit.apply(training);
        return faults(new PredictorContract(predictor, Settings.EMPTY) {});
    }

    private String metric(Function<TrainingSet, Metric.Judge> learn) {
        Metric metric = new Metric() {
            @Override
            public String name(Settings settings) {
                return "loss";
            }

            @Override
            public Judge learn(TrainingSet training, Settings settings) {
                return learn.apply(training);
            }
        };
        return faults(new MetricContract(metric, Settings.EMPTY) {});
    }

    private String model(Supplier<UnaryOperator<double[]>> open, String... observations) {
        record Model(ModelDescription description, UnaryOperator<double[]> map) implements Simulator {
            @Override
            public double[] run(Realization realization) {
                return map.apply(realization.values());
            }
        }
        ModelDescription description = ModelDescription.of(
                List.of(Parameter.named("k")),
                Stream.of(observations).map(Observation::named).toList());
        return faults(new ModelContract(settings -> new Model(description, open.get()), Settings.EMPTY) {});
    }

    /** The messages of the contract's tests that fail. */
    private String faults(Object contract) {
        List<String> messages = new ArrayList<>();
        for (Method test : contract.getClass().getMethods()) {
            try {
                if (test.isAnnotationPresent(Test.class)) {
                    test.invoke(contract, Arrays.copyOf(new Object[] {folder}, test.getParameterCount()));
                }
            } catch (InvocationTargetException e) {
                messages.add(e.getCause().toString());
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        }
        return String.join("\n", messages);
    }
}
