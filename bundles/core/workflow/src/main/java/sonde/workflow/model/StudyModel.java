package sonde.workflow.model;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ForwardModel;
import sonde.api.model.ModelDescription;
import sonde.api.model.Parameter;
import sonde.api.model.Simulator;
import sonde.sampling.Experiment;
import sonde.study.Inputs;
import sonde.study.MissingOptionException;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Digest;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.text.Phrases;
import sonde.workflow.keys.CommonKeys;

/** The model of a study, opened for one run. Its prior is made when first asked for. For one thread. */
public final class StudyModel implements AutoCloseable {
    private final StudyPlugins plugins;
    private final Inputs inputs;
    private final Monitor monitor;
    private final Chosen<ForwardModel> model;
    private final Simulator simulator;
    private final ModelDescription description;
    private @Nullable StudyPrior prior;

    private StudyModel(
            StudyPlugins plugins,
            Inputs inputs,
            Monitor monitor,
            Chosen<ForwardModel> model,
            Simulator simulator,
            ModelDescription description) {
        this.plugins = plugins;
        this.inputs = inputs;
        this.monitor = monitor;
        this.model = model;
        this.simulator = simulator;
        this.description = description;
    }

    /** Opens the model that the study names, which it must. */
    public static StudyModel open(StudyPlugins plugins, Inputs inputs, Monitor monitor) {
        if (plugins.nameOf(Kind.MODEL).isEmpty()) {
            throw new MissingOptionException(
                    "The study names no model. Give a study file with a [model] table that has a"
                            + " name, or --model NAME; 'sonde list' shows the models.");
        }
        Chosen<ForwardModel> model = plugins.choose(Kind.MODEL);
        Path folder = StudyStore.modelFolder(plugins.study());
        Simulator simulator =
                new GuardedSimulator(model, model.call(service -> service.open(model.settings(), folder)));
        try {
            StudyModel opened = new StudyModel(plugins, inputs, monitor, model, simulator, simulator.description());
            return opened.description.observations().isEmpty() ? opened.observingItsPrior() : opened;
        } catch (RuntimeException e) {
            simulator.close();
            throw e;
        }
    }

    private StudyModel observingItsPrior() {
        Distribution distribution = prior();
        List<Parameter> placed = IntStream.range(0, distribution.names().size())
                .mapToObj(i -> new Parameter(
                        distribution.names().get(i), 1, distribution.place(i).orElse(null)))
                .toList();
        Simulator bound = simulator.forParameters(placed);
        StudyModel observing = new StudyModel(plugins, inputs, monitor, model, bound, bound.description());
        if (observing.description.observations().isEmpty()) {
            throw model.fault("describes no observations");
        }
        observing.prior = prior;
        return observing;
    }

    public String name() {
        return model.name();
    }

    /** Its faults name the model. */
    public Simulator simulator() {
        return simulator;
    }

    public ModelDescription description() {
        return description;
    }

    /** Whether the study or the model gives a prior. */
    public boolean hasPrior() {
        return StudyPrior.isGiven(plugins.study(), description.defaultPrior());
    }

    /** The prior, in the order of the model's parameters, with {@code fix} applied. */
    public Distribution prior() {
        return studyPrior().distribution();
    }

    private StudyPrior studyPrior() {
        if (prior == null) {
            StudyContext context =
                    StudyContext.of(plugins.study(), description.parameters(), description.observations(), monitor);
            prior = StudyPrior.create(plugins, context, description.defaultPrior());
        }
        return prior;
    }

    /** The model's parameters or, where it names none, its prior's. None if it has no prior either. */
    public List<Parameter> parameters() {
        return description.parameters().isEmpty() && hasPrior()
                ? prior().names().stream().map(Parameter::named).toList()
                : description.parameters();
    }

    public Experiment experiment() {
        Settings study = plugins.study();
        Identity identity = Identity.of(study, inputs, model, studyPrior());
        return new Experiment(simulator, prior(), study.as(CommonKeys.class).seed(), identity.facts(), identity);
    }

    /** The facts that decide the runs of these rows of parameters. */
    public SortedMap<String, String> identityWith(double[][] rows) {
        SortedMap<String, String> facts =
                Identity.of(plugins.study(), inputs, model).facts();
        simulator.identity().forEach((key, value) -> facts.put("model: " + key, value));
        Digest digest = new Digest();
        for (double[] row : rows) {
            ByteBuffer bytes = ByteBuffer.allocate(row.length * Double.BYTES);
            bytes.asDoubleBuffer().put(row);
            digest.add(bytes.array());
        }
        facts.put("parameters", Phrases.count(rows.length, "row") + " (" + digest.finish() + ")");
        return facts;
    }

    /** Those of the model's and the priors' plug-ins. */
    List<Long> serials() {
        return Stream.<Chosen<?>>concat(Stream.of(model), studyPrior().blocks().values().stream())
                .map(chosen -> chosen.plugin().serial())
                .toList();
    }

    @Override
    public void close() {
        simulator.close();
    }
}
