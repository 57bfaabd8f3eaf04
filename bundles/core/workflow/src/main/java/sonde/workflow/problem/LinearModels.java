package sonde.workflow.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.model.Distribution;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.engine.problem.LinearModel;
import sonde.linalg.Heap;
import sonde.linalg.Rows;
import sonde.text.Names;
import sonde.workflow.model.StudyContext;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;
import sonde.workflow.study.ModelKeys;
import sonde.workflow.study.Phrases;
import sonde.workflow.table.Lists;
import sonde.workflow.table.NameIndex;
import sonde.workflow.table.Views;

/** Joins a Gaussian prior and a linearization into the engine's linear model, matching both to the problem by name. */
final class LinearModels {
    private static final int BLOCK_ROWS = 256;
    private static final double HEAP_SHARE = 0.6;

    /** The prior is affine, so any step gives its slopes. A long one keeps their digits beside a large mean. */
    private static final double STEP = 0x1p20;

    private final Run run;
    private final Source source;
    private final Distribution prior;
    private final TargetChoice targets;
    private final int[] readings;

    LinearModels(Run run, Source source, Distribution prior, TargetChoice targets, int[] readings) {
        this.run = run;
        this.source = source;
        this.prior = prior;
        this.targets = targets;
        this.readings = readings;
    }

    /** The surrogate's map, whose faults name the surrogate. */
    static Linearization linearize(Chosen<LinearSurrogate> surrogate, ModelContext context) {
        Linearization map = surrogate.call(service -> service.linearize(surrogate.settings(), context));
        return new Linearization(map.description(), Views.guarded(surrogate, map.jacobian()), map.offset());
    }

    /** The model with the source's own linearization, or else with the study's surrogate. */
    LinearModel build() {
        Linearization own = source.linearization();
        if (own != null) {
            return build(own, source.title());
        }
        Chosen<LinearSurrogate> surrogate =
                run.choose(Kind.SURROGATE, run.settings().as(ModelKeys.class).surrogate());
        List<Parameter> parameters = source.description().parameters().isEmpty()
                ? targets.parameterTraits().asParameters(source.parameters().find(prior.names()))
                : source.description().parameters();
        List<Observation> observations = source.description().observations().isEmpty()
                ? source.observations().names().stream().map(Observation::named).toList()
                : source.description().observations();
        return build(
                linearize(surrogate, StudyContext.of(run, parameters, observations)),
                surrogate.plugin().title());
    }

    private LinearModel build(Linearization map, String title) {
        NameIndex inputs = NameIndex.of(prior.names(), "The prior", "parameters");
        int[] direct = inputs.find(Lists.pick(source.parameters().names(), targets.parameters()));
        List<Transform> transforms = targets.transforms();
        if (source.ensemble() == null) {
            requireLinearTargets(transforms);
        }
        int forecasts = targets.forecasts().length;
        requireRoom(inputs.size(), direct.length + forecasts);
        BitSet exact = new BitSet();
        IntStream.range(0, direct.length)
                .filter(j -> direct[j] >= 0 && transforms.get(j) == Transform.NONE)
                .forEach(exact::set);
        double[] mean = prior.transform(new double[prior.dimension()]);
        Response response = response(Source.of(title, map.description(), map), inputs, transforms);
        // A Jacobian tells only of differences from its base run.
        double[] atMean = response.at(run.settings().has(JacobianFile.KEY) ? new double[mean.length] : mean);

        // Sharing the rows halves the memory in the usual case.
        boolean targetsAreInputs = forecasts == 0
                && exact.cardinality() == inputs.size()
                && Arrays.equals(direct, Lists.range(inputs.size()));
        Function<double[], double[]> directPart = values -> {
            double[] picked = new double[direct.length + forecasts];
            exact.stream().forEach(j -> picked[j] = values[direct[j]]);
            return picked;
        };
        int dimension = prior.dimension();
        double[][] parameterSlopes = new double[dimension][];
        double[][] targetSlopes = new double[dimension][];
        double[][] readingSlopes = new double[dimension][];
        double[] zeros = new double[readings.length];
        for (int from = 0; from < dimension; from += BLOCK_ROWS) {
            double[][] slopes = slopes(from, Math.min(BLOCK_ROWS, dimension - from), mean);
            double[][] responses = response.to(slopes, run.workers()).orElse(null);
            for (int i = 0; i < slopes.length; i++) {
                parameterSlopes[from + i] = source.ensemble() == null ? new double[0] : slopes[i];
                targetSlopes[from + i] = targetsAreInputs ? slopes[i] : directPart.apply(slopes[i]);
                readingSlopes[from + i] = responses == null ? zeros : Arrays.copyOf(responses[i], readings.length);
                if (responses != null) {
                    System.arraycopy(responses[i], readings.length, targetSlopes[from + i], direct.length, forecasts);
                }
            }
        }
        double[] targetOffset = directPart.apply(mean);
        System.arraycopy(atMean, readings.length, targetOffset, direct.length, forecasts);
        return new LinearModel(
                new LinearModel.Affine(source.ensemble() == null ? new double[0] : mean, parameterSlopes),
                new LinearModel.Affine(targetOffset, targetSlopes),
                exact,
                new LinearModel.Affine(Arrays.copyOf(atMean, readings.length), readingSlopes));
    }

    private void requireLinearTargets(List<Transform> transforms) {
        for (int j = 0; j < transforms.size(); j++) {
            if (transforms.get(j) != Transform.NONE) {
                throw new InputException("The target "
                        + Names.quoted(targets.targets().names().get(j))
                        + " has the transform " + transforms.get(j).word() + ", which a linear model cannot follow. Set"
                        + " it to none in --parameter-info, or use an ensemble.");
            }
        }
    }

    private void requireRoom(int inputs, int targetCount) {
        double outputs = (double) readings.length + targets.forecasts().length;
        double kept = (double) targetCount + readings.length + (source.ensemble() == null ? 0 : inputs);
        Heap.require(
                "The linear model of " + Phrases.count(inputs, "parameter"),
                (kept * prior.dimension() + outputs * inputs) * Double.BYTES / HEAP_SHARE,
                source.ensemble() == null ? "name fewer targets with --primary" : "use --estimator sample");
    }

    private double[][] slopes(int from, int count, double[] mean) {
        double[][] slopes = new double[count][];
        run.workers().forEach(count, i -> {
            double[] normals = new double[prior.dimension()];
            normals[from + i] = STEP;
            slopes[i] = prior.transform(normals);
            Rows.addScaled(-1, mean, slopes[i]);
            Rows.scale(1 / STEP, slopes[i]);
        });
        return slopes;
    }

    /** The readings, then the forecasts. What the map leaves out is zero, which only an ensemble can make up for. */
    private Response response(Source map, NameIndex inputs, List<Transform> transforms) {
        List<String> observations = source.observations().names();
        List<String> wanted =
                Lists.joined(Lists.pick(observations, readings), Lists.pick(observations, targets.forecasts()));
        int[] rows = map.observations().find(wanted);
        int[] lacking = IntStream.range(0, rows.length).filter(i -> rows[i] < 0).toArray();
        if (lacking.length > 0) {
            String absence =
                    "There is no observation " + Phrases.some(Lists.pick(wanted, lacking)) + " in " + map.title();
            if (lacking.length == rows.length || source.ensemble() == null) {
                throw new InputException(absence + ". " + map.observations().hint(wanted.get(lacking[0])));
            }
            run.monitor().note(absence + ", so it is taken to predict zero there.");
        }
        for (int k = 0; k < targets.forecasts().length; k++) {
            if (transforms.get(targets.parameters().length + k) != Transform.NONE) {
                rows[readings.length + k] = -1;
            }
        }
        return new Response(map, wanted, rows, inputs);
    }
}
