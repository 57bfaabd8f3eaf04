package sonde.workflow.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.Distribution;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Problem;
import sonde.linalg.Rows;
import sonde.machine.Heap;
import sonde.machine.Workers;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.Transform;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.model.StudyContext;
import sonde.workflow.source.Outline;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.TargetChoice;

/** Joins a Gaussian prior and a linearization into the engine's linear model, matching both to the problem by name. */
public final class LinearModels {
    private static final int BLOCK_ROWS = 256;
    private static final double HEAP_SHARE = 0.6;

    /** The prior is affine, so any step gives its slopes. A long one keeps their digits beside a large mean. */
    private static final double STEP = 0x1p20;

    private final Supply source;
    private final Outline outline;
    private final TargetChoice targets;
    private final int[] readings;
    private final StudyPlugins plugins;
    private final Workers workers;
    private final Monitor monitor;
    private final boolean hasEnsemble;
    private @Nullable LinearModel built;

    public LinearModels(
            Supply source,
            TargetChoice targets,
            int[] readings,
            StudyPlugins plugins,
            Workers workers,
            Monitor monitor) {
        this.source = source;
        this.outline = source.outline();
        this.targets = targets;
        this.readings = readings;
        this.plugins = plugins;
        this.workers = workers;
        this.monitor = monitor;
        this.hasEnsemble = source instanceof Supply.OfEnsemble;
    }

    /** The model with the source's own map, or else with the study's surrogate; empty where a part of it is lacking. */
    public Optional<Problem.LazyLinearModel> lazy(Optional<Distribution> gaussianPrior) {
        Linearization own = source instanceof Supply.Linear linear ? linear.map() : null;
        String fallback = plugins.defaultOf(Kind.SURROGATE);
        String name = plugins.nameOf(Kind.SURROGATE).orElse(fallback);
        if (gaussianPrior.isEmpty() && own != null) {
            throw new InputException("A linear study needs a Gaussian prior, and this one is not. Choose a normal"
                    + " prior, or give an ensemble.");
        }
        if (gaussianPrior.isEmpty() && !name.equals(fallback)) {
            monitor.note("The surrogate '" + name
                    + "' is not used: it needs a Gaussian prior for the ensemble's parameters.");
        }
        return gaussianPrior
                .filter(prior -> own != null || plugins.isInstalled(Kind.SURROGATE, name))
                .map(prior -> new Problem.LazyLinearModel(prior.dimension(), () -> once(prior, own)));
    }

    private synchronized LinearModel once(Distribution prior, @Nullable Linearization own) {
        if (built == null) {
            built = own == null ? build(prior, plugins.choose(Kind.SURROGATE)) : build(prior, own, outline.title());
        }
        return built;
    }

    private LinearModel build(Distribution prior, Chosen<LinearSurrogate> surrogate) {
        List<Parameter> parameters = outline.description().parameters().isEmpty()
                ? targets.parameterFacts().asParameters(outline.parameters().find(prior.names()))
                : outline.description().parameters();
        List<Observation> observations = outline.description().observations().isEmpty()
                ? outline.observations().names().stream()
                        .map(Observation::named)
                        .toList()
                : outline.description().observations();
        Linearization map = StudyContext.of(plugins.study(), parameters, observations, monitor)
                .linearize(surrogate);
        return build(prior, map, surrogate.plugin().title());
    }

    private LinearModel build(Distribution prior, Linearization map, String title) {
        NameIndex inputs = NameIndex.of(prior.names(), "The prior", "parameters");
        int[] direct = inputs.find(Lists.pick(outline.parameters().names(), targets.parameters()));
        List<Transform> transforms = targets.transforms();
        if (!hasEnsemble) {
            requireLinearTargets(transforms);
        }
        int forecasts = targets.forecasts().length;
        requireRoom(prior.dimension(), inputs.size(), direct.length + forecasts);
        BitSet exact = new BitSet();
        IntStream.range(0, direct.length)
                .filter(j -> direct[j] >= 0 && transforms.get(j) == Transform.NONE)
                .forEach(exact::set);
        double[] mean = prior.transform(new double[prior.dimension()]);
        Response response = response(map, Outline.of(title, map.description(), Outline.Values.RAW), inputs, transforms);

        double[] atMean = response.at(outline.values() == Outline.Values.CHANGES ? new double[mean.length] : mean);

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
            double[][] slopes = slopes(prior, from, Math.min(BLOCK_ROWS, dimension - from), mean);
            double[][] responses = response.to(slopes, workers).orElse(null);
            for (int i = 0; i < slopes.length; i++) {
                parameterSlopes[from + i] = hasEnsemble ? slopes[i] : new double[0];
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
                new LinearModel.Affine(hasEnsemble ? mean : new double[0], parameterSlopes),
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

    private void requireRoom(int dimension, int inputs, int targetCount) {
        double outputs = (double) readings.length + targets.forecasts().length;
        double kept = (double) targetCount + readings.length + (hasEnsemble ? inputs : 0);
        Heap.require(
                "The linear model of " + Phrases.count(inputs, "parameter"),
                (kept * dimension + outputs * inputs) * Double.BYTES / HEAP_SHARE,
                hasEnsemble ? "use --estimator sample" : "name fewer targets with --primary");
    }

    private double[][] slopes(Distribution prior, int from, int count, double[] mean) {
        double[][] slopes = new double[count][];
        workers.forEach(count, i -> {
            double[] normals = new double[prior.dimension()];
            normals[from + i] = STEP;
            slopes[i] = prior.transform(normals);
            Rows.addScaled(-1, mean, slopes[i]);
            Rows.scale(1 / STEP, slopes[i]);
        });
        return slopes;
    }

    /** The readings, then the forecasts. What the map leaves out is zero, which only an ensemble can make up for. */
    private Response response(Linearization map, Outline names, NameIndex inputs, List<Transform> transforms) {
        List<String> observations = outline.observations().names();
        List<String> wanted =
                Lists.joined(Lists.pick(observations, readings), Lists.pick(observations, targets.forecasts()));
        int[] rows = names.observations().find(wanted);
        int[] lacking = IntStream.range(0, rows.length).filter(i -> rows[i] < 0).toArray();
        if (lacking.length > 0) {
            String absence =
                    "There is no observation " + Phrases.some(Lists.pick(wanted, lacking)) + " in " + names.title();
            if (lacking.length == rows.length || !hasEnsemble) {
                throw new InputException(absence + ". " + names.observations().hint(wanted.get(lacking[0])));
            }
            monitor.note(absence + ", so it is taken to predict zero there.");
        }
        for (int k = 0; k < targets.forecasts().length; k++) {
            if (transforms.get(targets.parameters().length + k) != Transform.NONE) {
                rows[readings.length + k] = -1;
            }
        }
        return new Response(map, names, wanted, rows, inputs);
    }
}
