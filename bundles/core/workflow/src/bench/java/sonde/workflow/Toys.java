package sonde.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import sonde.api.Matrix;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ForwardModel;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;
import sonde.study.Key;
import sonde.study.plugin.Kind;

/** A small model, prior and surrogate whose answers are known. */
public final class Toys {
    public static final List<Parameter> PARAMETERS =
            List.of(new Parameter("a_1", 2, new Point(1, 5)), Parameter.named("b"), Parameter.named("a_2"));
    public static final List<Observation> OBSERVATIONS = List.of(
            new Observation("sum", "w1", OptionalDouble.of(0.5), new Point(3, 4)),
            new Observation("product", "w2", OptionalDouble.of(0.25), null),
            new Observation("twice", "w1", OptionalDouble.of(0.5), new Point(3, 4)));

    public final AtomicInteger runs = new AtomicInteger();
    public final AtomicInteger open = new AtomicInteger();
    public final PlainPlugin model;

    public volatile boolean costly;

    /** A run fails if b is less than this. */
    public volatile double failsBelow = Double.NEGATIVE_INFINITY;

    /** Installs the model {@code toy}, the prior {@code normal} and the surrogate {@code tangent}. */
    public Toys(Bench bench) {
        model = installModel(bench, "code");
        bench.install(
                Kind.PRIOR,
                "normal",
                Toys::normal,
                Bench.key("mean", Key.Type.DOUBLE, "0"),
                Bench.key("sd", Key.Type.DOUBLE, "1"),
                Bench.key("gaussian", Key.Type.SWITCH));
        bench.install(Kind.SURROGATE, "tangent", (settings, context) -> tangent());
    }

    public PlainPlugin installModel(Bench bench, String code) {
        ForwardModel service = new ForwardModel() {
            @Override
            public Simulator open(Settings settings) {
                open.incrementAndGet();
                return new Toy(number(settings, "limit", 1e9));
            }

            @Override
            public Set<String> operationalKeys() {
                return Set.of("timeout");
            }
        };
        return bench.install(
                Kind.MODEL,
                "toy",
                service,
                0,
                code,
                Bench.key("limit", Key.Type.DOUBLE, "1.0E9"),
                Bench.key("timeout", Key.Type.INT),
                Bench.key("grid", Key.Type.PATH));
    }

    private static double number(Settings settings, String key, double fallback) {
        return settings.text(key).map(Double::valueOf).orElse(fallback);
    }

    private static ModelDescription withPrior(ModelDescription description) {
        return description.withDefaultPrior(Settings.EMPTY
                .with("first.name", "normal")
                .with("first.parameters", "a_*")
                .with("first.mean", "10")
                .with("first.sd", "2")
                .with("second.name", "normal")
                .with("second.parameters", "b"));
    }

    /** It names its parameters backwards and in capitals, and the i-th of those has i + 1 times the spread. */
    private static Distribution normal(Settings settings, ModelContext context) {
        List<String> names = new ArrayList<>();
        context.parameters().forEach(parameter -> names.add(0, parameter.name().toUpperCase(Locale.ROOT)));
        return new Distribution() {
            @Override
            public List<String> names() {
                return names;
            }

            @Override
            public int dimension() {
                return names.size();
            }

            @Override
            public double[] transform(double[] normals) {
                double[] values = new double[normals.length];
                Arrays.setAll(
                        values, i -> number(settings, "mean", 0) + number(settings, "sd", 1) * (i + 1) * normals[i]);
                return values;
            }

            @Override
            public boolean isGaussian() {
                return !settings.has("gaussian");
            }
        };
    }

    /** Exact for {@code sum} and {@code twice}, in another order than the model's. */
    private static Linearization tangent() {
        ModelDescription description = ModelDescription.of(
                List.of(PARAMETERS.get(2), PARAMETERS.get(0), PARAMETERS.get(1)),
                List.of(OBSERVATIONS.get(2), OBSERVATIONS.get(1), OBSERVATIONS.get(0)));
        double[][] jacobian = {{2, 0, 0}, {0, 0, 10}, {0, 1, 1}};
        return new Linearization(withPrior(description), Matrix.of(jacobian), new double[] {1, 0, 0});
    }

    private final class Toy implements Simulator {
        private final double limit;

        Toy(double limit) {
            this.limit = limit;
        }

        @Override
        public ModelDescription description() {
            return withPrior(ModelDescription.of(PARAMETERS, OBSERVATIONS));
        }

        @Override
        public double[] run(Realization realization) throws RunFailedException {
            runs.incrementAndGet();
            double[] v = realization.values();
            if (limit < 0) {
                throw new IllegalStateException("the toy broke");
            }
            if (v[1] < failsBelow) {
                throw new RunFailedException("b is too small");
            }
            if (v[1] > limit) {
                throw new RunFailedException("b is too large");
            }
            return new double[] {v[0] + v[1], v[0] * v[1], 2 * v[2] + 1};
        }

        @Override
        public boolean isCostly() {
            return costly;
        }

        @Override
        public void close() {
            open.decrementAndGet();
        }
    }
}
