package sonde.workflow.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sonde.answer.Findings;
import sonde.api.Settings;
import sonde.api.format.Covariance;
import sonde.api.model.Backdrop;
import sonde.engine.problem.Problem;
import sonde.study.plugin.Kind;
import sonde.study.plugin.PluginTables;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.PatternTable;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.table.TextTable;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.TargetFacts;

/** What something beside the numbers says of a problem, as a control file does. Each default changes nothing. */
public interface Setup {
    Kind<Reader> KIND = new Kind<>("setup", Reader.class);

    /** The service, which is asked where a study gives any of the keys that it declares, or always if it declares none. */
    interface Reader {
        Optional<Setup> read(StudyPlugins plugins, StudyFiles files);
    }

    /** Those of a study, in falling order of their readers' ranking. */
    static List<Setup> of(StudyPlugins plugins, StudyFiles files) {
        return plugins.engagedOrKeyless(KIND).stream()
                .flatMap(reader -> reader.service().read(plugins, files).stream())
                .toList();
    }

    /** The study with the {@code [model]} table that a setup offers, unless it names another model. */
    static Settings withModel(List<Setup> setups, Settings study) {
        Settings own = study.table(Kind.MODEL.name());
        return setups.stream()
                .map(Setup::model)
                .filter(offered -> offered.has(PluginTables.NAME)
                        && (!own.has(PluginTables.NAME)
                                || own.text(PluginTables.NAME).map(Names::key).equals(offered.text(PluginTables.NAME))))
                .findFirst()
                .map(offered -> PluginTables.put(study, Kind.MODEL.name(), own.orElse(offered)))
                .orElse(study);
    }

    /** The table of names that a key gives, if it was given. The first of the columns is that of the names. */
    static Optional<PatternTable> table(List<Setup> setups, StudyFiles files, String key, List<String> columns) {
        return files.path(key)
                .map(file -> new PatternTable(
                        rewrite(setups, key, TextTable.read(file, key, columns)), columns, files.monitor()));
    }

    static TextTable rewrite(List<Setup> setups, String key, TextTable given) {
        return setups.stream().reduce(given, (table, setup) -> setup.table(key, table), (one, other) -> other);
    }

    /** The table of names that a key gives, such as the candidates, with what it knows of the columns in documented ones. */
    default TextTable table(String key, TextTable given) {
        return given;
    }

    /** What the maps show beneath the sensors, where no model says. */
    default Optional<Backdrop> backdrop() {
        return Optional.empty();
    }

    /** The {@code [model]} table that runs it, if a model can. */
    default Settings model() {
        return Settings.EMPTY;
    }

    /** Whether it says how the parameters are distributed. */
    default boolean hasPrior() {
        return false;
    }

    /** An ensemble from files, as it is to be used. */
    default PairedTables checked(PairedTables tables) {
        return tables;
    }

    /**
     * Says what it knows of the possible targets, before {@code --parameter-info} does.
     *
     * @param unknowns the parameters that are uncertain, from which it may take some
     */
    default void describeTargets(Outline source, TargetFacts parameters, TargetFacts forecasts, BitSet unknowns) {}

    /** The observations that are the targets where the study names none. */
    default BitSet forecasts(Outline source) {
        return new BitSet();
    }

    /** Says what the readings' names tell it, before the candidates are looked up among them. */
    default void readNames(Readings readings) {}

    /** Says what it knows of the readings, after the options and the candidates have. */
    default void describeReadings(Outline source, Readings readings, int[] forecasts) {}

    /** The noise of readings for which neither an option nor the candidates give one. It is asked only if there are any. */
    default Covariance noise() {
        return Covariance.EMPTY;
    }

    /** The {@code [metric]} table that suits a problem, where neither the study nor its criterion names one. */
    default Settings metric(Problem problem) {
        return Settings.EMPTY;
    }

    /** The last word on a problem. */
    default LoadedProblem finish(LoadedProblem loaded, ColumnRoles roles) {
        return loaded;
    }

    /** A source's numbers, or its test runs, with any observations that it adds. */
    default Supply extended(Supply supply, Loader loader) {
        return supply;
    }

    /** What has been measured before this study, by the readings' names. */
    default Map<String, Double> measured() {
        return Map.of();
    }

    /** The problem in which to choose or score sensors, given what all setups have {@link #measured}. */
    default LoadedProblem beforePlanning(LoadedProblem loaded, Map<String, Double> measured) {
        return loaded;
    }

    default Findings afterPlanning(Findings findings) {
        return findings;
    }

    default Inferred afterInference(Inferred inferred) {
        return inferred;
    }
}
