package sonde.control;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.ControlCase;
import sonde.api.format.ControlFile;
import sonde.api.format.Covariance;
import sonde.study.Inputs;
import sonde.study.plugin.PluginTables;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Transform;
import sonde.text.Phrases;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.targets.TargetFacts;

/** What {@code --pst} says of a source. */
final class Control implements Setup {

    /** For a format that leaves the prior to the bounds. They lie two standard deviations from the mean, as in pyEMU. */
    private static final double DEVIATIONS_BETWEEN_BOUNDS = 4;

    private final String title;
    private final ControlCase stated;
    private final ControlFile file;
    private final Inputs inputs;
    private final Settings study;
    private final Monitor monitor;
    private final Calibration calibration;
    private @Nullable Covariance prior;

    Control(String title, ControlCase stated, StudyFiles files) {
        this.study = files.study();
        this.monitor = files.monitor();
        this.title = title;
        this.stated = stated;
        this.file = stated.definitions();
        this.inputs = files.inputs();
        stated.files().forEach(inputs::add);
        this.calibration = new Calibration(title, measuredNames(), stated.values(), study, monitor);
    }

    Calibration calibration() {
        return calibration;
    }

    /** The observations that have a weight, and are no constraints. */
    List<String> measuredNames() {
        Set<String> unmeasurable = Set.copyOf(constraints());
        return noiseOfWeights().keySet().stream()
                .filter(name -> !unmeasurable.contains(name))
                .toList();
    }

    @Override
    public Map<String, Double> measured() {
        return calibration.values();
    }

    /** What messages call it. */
    public String title() {
        return title;
    }

    ControlFile file() {
        return file;
    }

    /** The text without the control file's folder, where that is plain from the context. */
    public String shortened(String text) {
        return text.replace(Path.of(title).normalize().getParent() + File.separator, "");
    }

    /** The name of the model that runs it, if one can. */
    public Optional<String> modelName() {
        return stated.model().text(PluginTables.NAME);
    }

    /** The ensemble under the control file's full names. What does not fit its bounds is warned of. */
    @Override
    public PairedTables checked(PairedTables tables) {
        NamedTable parameters = withFullNames(tables.parameters(), parameterNames(), monitor);
        BoundsCheck.warn(this, parameters, monitor);
        calibration.readFrom(tables.observations().shortSource());
        return new PairedTables(
                parameters, withFullNames(tables.observations(), observationNames(), monitor), tables.dropped());
    }

    private static NamedTable withFullNames(NamedTable table, List<String> full, Monitor monitor) {
        NameIndex columns = CutNames.restored(table.columns(), full, table.source(), monitor);
        return new NamedTable(
                table.source(),
                table.rowNames(),
                columns,
                table.values(),
                new ColumnSites(List.of(), false, table.sites().units()));
    }

    List<String> parameterNames() {
        return file.parameters().stream().map(ControlFile.Unknown::name).toList();
    }

    public List<String> observationNames() {
        return file.observations().stream().map(ControlFile.Output::name).toList();
    }

    static Transform transform(ControlFile.Unknown unknown) {
        return unknown.role() == ControlFile.Role.LOG10 ? Transform.LOG10 : Transform.NONE;
    }

    /** The prior of the adjustable parameters, after their transforms. */
    public Covariance prior(Monitor monitor) {
        if (prior == null) {
            Covariance own = stated.prior(monitor);
            stated.files().forEach(inputs::add);
            Set<String> covered = Set.copyOf(own.names());
            Stream<Covariance.Block> fromBounds = file.parameters().stream()
                    .filter(unknown -> unknown.role() != ControlFile.Role.HELD && !covered.contains(unknown.name()))
                    .map(unknown -> Covariance.Block.of(unknown.name(), deviation(unknown), "the bounds in " + title));
            prior = new Covariance(
                    Stream.concat(own.blocks().stream(), fromBounds).toList());
        }
        return prior;
    }

    private static double deviation(ControlFile.Unknown unknown) {
        Transform transform = transform(unknown);
        return (transform.apply(unknown.upper()) - transform.apply(unknown.lower())) / DEVIATIONS_BETWEEN_BOUNDS;
    }

    @Override
    public void describeTargets(Outline source, TargetFacts parameters, TargetFacts forecasts, BitSet unknowns) {
        NameIndex names = source.parameters();
        if (names.size() == 0) {
            return;
        }
        BitSet strangers = (BitSet) unknowns.clone();
        List<String> lacking = new ArrayList<>();
        for (ControlFile.Unknown unknown : file.parameters()) {
            int column = names.find(unknown.name());
            boolean held = unknown.role() == ControlFile.Role.HELD;
            if (column >= 0) {
                strangers.clear(column);
                unknowns.set(column, !held);
                parameters.setTransform(column, transform(unknown));
            } else if (!held) {
                lacking.add(unknown.name());
            }
        }
        requireNone("adjustable parameters", lacking, source.parameterTitle(), names);
        if (!strangers.isEmpty()) {
            monitor.note(
                    source.parameterTitle() + " has columns that are no parameters of " + title + ", and are left out: "
                            + Phrases.some(Lists.pick(names.names(), Lists.positions(strangers))) + ".");
        }
        unknowns.andNot(strangers);
    }

    @Override
    public BitSet forecasts(Outline source) {
        BitSet forecasts = find("forecasts", file.forecasts(), source);
        if (!forecasts.isEmpty()) {
            monitor.note("The targets are the control file's forecasts: " + Phrases.some(file.forecasts())
                    + ". --primary chooses others, and --primary '*' all parameters.");
        }
        return forecasts;
    }

    @Override
    public Settings model() {
        return stated.model();
    }

    @Override
    public boolean hasPrior() {
        return true;
    }

    @Override
    public void describeReadings(Outline source, Readings readings, int[] forecasts) {
        new ControlRoles(this, source, forecasts, monitor).apply(readings, calibration.use());
        noiseOfWeights().forEach((name, sd) -> {
            int column = source.observations().find(name);
            if (column >= 0) {
                readings.suggestNoise(column, sd, "the weights in " + title);
            }
        });
    }

    @Override
    public LoadedProblem finish(LoadedProblem loaded, ColumnRoles roles) {
        LoadedProblem settled = calibration.settle(loaded, roles.needs());
        return roles.needs().isEmpty() ? settled : settled.withRemark(Origins.of(this, loaded, roles, study));
    }

    /** Inequalities, regularization and their like. */
    public List<String> constraints() {
        return stated.constraints();
    }

    /** The standard deviation of the noise, by the name of each observation that has a weight. */
    public Map<String, Double> noiseOfWeights() {
        Map<String, Double> noise = new LinkedHashMap<>();
        file.observations().stream()
                .filter(output -> output.weight() != 0)
                .forEach(output -> noise.put(output.name(), 1 / output.weight()));
        return noise;
    }

    /** It wins over that of the weights. */
    @Override
    public Covariance noise() {
        Covariance noise = stated.noise(monitor);
        stated.files().forEach(inputs::add);
        return noise;
    }

    /**
     * The source's columns of these observations, all of which it must have.
     *
     * @param what how messages call them
     */
    public BitSet find(String what, List<String> names, Outline source) {
        NameIndex observations = source.observations();
        requireNone(
                what,
                names.stream().filter(name -> observations.find(name) < 0).toList(),
                source.title(),
                observations);
        BitSet found = new BitSet();
        names.forEach(name -> found.set(observations.find(name)));
        return found;
    }

    private void requireNone(String what, List<String> lacking, String holder, NameIndex present) {
        if (!lacking.isEmpty()) {
            throw new InputException(title + " has " + what + " that " + holder + " lacks: " + Phrases.some(lacking)
                    + ". " + present.hint(lacking.get(0)) + " Check that the files belong to one case.");
        }
    }
}
