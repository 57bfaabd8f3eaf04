package sonde.study.plugin;

import java.util.ArrayList;
import java.util.List;
import sonde.api.design.Criterion;
import sonde.api.design.Search;
import sonde.api.format.ControlFormat;
import sonde.api.format.RegionFormat;
import sonde.api.format.TableFormat;
import sonde.api.model.ForwardModel;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Prior;
import sonde.api.posterior.PosteriorSampler;
import sonde.api.predict.Predictor;
import sonde.api.result.ResultWriter;
import sonde.api.runner.Runner;
import sonde.api.validate.Metric;
import sonde.api.workflow.Command;

/**
 * A role that a plug-in can have.
 *
 * @param name as {@code sonde list} shows it; also the name of its table in a study
 */
public record Kind<T>(String name, Class<T> contract) {
    public static final Kind<ForwardModel> MODEL = new Kind<>("model", ForwardModel.class);
    public static final Kind<Prior> PRIOR = new Kind<>("prior", Prior.class);
    public static final Kind<LinearSurrogate> SURROGATE = new Kind<>("surrogate", LinearSurrogate.class);
    public static final Kind<Criterion> CRITERION = new Kind<>("criterion", Criterion.class);
    public static final Kind<Metric> METRIC = new Kind<>("metric", Metric.class);
    public static final Kind<Search> SEARCH = new Kind<>("search", Search.class);
    public static final Kind<Predictor> PREDICTOR = new Kind<>("predictor", Predictor.class);
    public static final Kind<PosteriorSampler> METHOD = new Kind<>("method", PosteriorSampler.class);
    public static final Kind<Runner> RUNNER = new Kind<>("runner", Runner.class);
    public static final Kind<TableFormat> FORMAT = new Kind<>("format", TableFormat.class);
    public static final Kind<ControlFormat> CONTROL = new Kind<>("control", ControlFormat.class);
    public static final Kind<RegionFormat> REGIONS = new Kind<>("regions", RegionFormat.class);
    public static final Kind<ResultWriter> WRITER = new Kind<>("writer", ResultWriter.class);

    public static final Kind<Command> COMMAND = new Kind<>("command", Command.class);

    /** The kinds that a study chooses by name, and sets up in a table. The keys of any other are keys of the study. */
    public static List<Kind<?>> withTables() {
        return List.of(MODEL, PRIOR, SURROGATE, CRITERION, METRIC, SEARCH, PREDICTOR, METHOD, RUNNER);
    }

    /** Every public kind, in the order in which they are listed. */
    public static List<Kind<?>> all() {
        List<Kind<?>> all = new ArrayList<>(withTables());
        all.addAll(List.of(FORMAT, CONTROL, REGIONS, WRITER, COMMAND));
        return all;
    }
}
