package sonde.workflow.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Backdrop;
import sonde.api.model.Distribution;
import sonde.api.model.Point;
import sonde.api.model.SiteMap;
import sonde.api.result.Dropped;
import sonde.api.validate.Metric;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Sensors;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.table.Lists;
import sonde.study.table.StudyFiles;
import sonde.text.Phrases;
import sonde.workflow.keys.SensorKeys;
import sonde.workflow.screening.Screened;
import sonde.workflow.sensors.Noises;
import sonde.workflow.sensors.Readings;
import sonde.workflow.sensors.Regions;
import sonde.workflow.sensors.SensorChoice;
import sonde.workflow.source.Outline;
import sonde.workflow.targets.PriorFacts;
import sonde.workflow.targets.TargetChoice;
import sonde.workflow.targets.TargetWeights;

/**
 * The targets and the sensors that a study picks among a source's columns.
 *
 * @param times of each observation that is a reading
 * @param surroundings the map, whatever its candidates
 */
public record ColumnRoles(
        Outline source,
        Set<Metric.Need> needs,
        TargetChoice targets,
        SensorChoice sensors,
        Noises noises,
        IntToDoubleFunction times,
        SiteMap surroundings) {
    /** A variance that stands for none, since the engine divides by it. */
    private static final double NO_NOISE = 1e-60;

    static ColumnRoles of(Outline source, List<Setup> setups, Set<Metric.Need> needs, StudyFiles files) {
        Settings study = files.study();
        Monitor monitor = files.monitor();
        TargetChoice targets = needs.contains(Metric.Need.TARGETS)
                ? TargetChoice.of(source, setups, files)
                : TargetChoice.none(source);
        int[] forecasts = needs.contains(Metric.Need.TARGETS)
                ? targets.forecasts()
                : TargetChoice.forecasts(source, setups, study);
        Readings readings = Readings.of(source, setups, forecasts, files);
        SensorChoice sensors = SensorChoice.of(study, readings, monitor);
        Noises noises = Noises.read(files, readings, setups);
        if (readings.listsNoise() && !needs.contains(Metric.Need.NOISE)) {
            monitor.note("The candidates' noise and bias are not used: the simulated readings are taken as they are.");
        }
        boolean geographic = study.has("geographic")
                ? study.as(SensorKeys.class).geographic()
                : readings.isGeographic()
                        || targets.geographic()
                        || source.description().isGeographic();
        if (geographic) {
            sensors.requireDegrees();
        }
        Optional<Backdrop> backdrop = source.description()
                .backdrop()
                .or(() -> setups.stream()
                        .flatMap(setup -> setup.backdrop().stream())
                        .findFirst());
        SiteMap map = Regions.addTo(new SiteMap(sensors.sites(), geographic, backdrop.orElse(null)), files, monitor);
        return new ColumnRoles(
                source,
                needs,
                targets,
                sensors.with(map.candidates()),
                noises,
                readings.times().of(sensors, monitor),
                map);
    }

    /** Throws if the study has a budget and a candidate has no cost. */
    void requireCosts(Settings study) {
        if (study.has("budget") && !sensors.unpriced().isEmpty()) {
            throw study.invalid(
                    "budget",
                    "needs each candidate's cost, and there is none for " + Phrases.some(sensors.unpriced())
                            + ". Give it in a column 'cost' of --candidates FILE, or leave them out with --exclude");
        }
    }

    /** Says which candidates have no cost, if the study cares for costs at all. */
    void noteUnpriced(Settings study, Monitor monitor) {
        if (!sensors.unpriced().isEmpty() && (sensors.hasCosts() || study.has("budget"))) {
            monitor.note(
                    "These candidates were given no cost, and so cost 1: " + Phrases.some(sensors.unpriced()) + ".");
        }
    }

    /** These roles, with what the prior knows of the targets. */
    ColumnRoles with(Distribution prior, Settings study, Monitor monitor) {
        return new ColumnRoles(
                source, needs, PriorFacts.apply(prior, targets, study, monitor), sensors, noises, times, surroundings);
    }

    private static InputException noneLeft(String noun, Screened screened) {
        List<String> names =
                screened.droppedColumns().stream().map(Dropped::name).toList();
        return new InputException("No " + noun
                + " is left, because these columns lack a usable value in too many runs: " + Phrases.some(names) + ".");
    }

    /** These roles, where each column is both a target and a reading, and a target with no place takes its sensor's. */
    public ColumnRoles withTargetsAtSensors() {
        Map<Integer, Point> places = new HashMap<>();
        for (int s = 0; s < sensors.sites().size(); s++) {
            Point place = sensors.sites().get(s).place();
            for (int reading = sensors.firstReading()[s];
                    place != null && reading < sensors.firstReading()[s + 1];
                    reading++) {
                places.put(sensors.columns()[reading], place);
            }
        }
        return new ColumnRoles(source, needs, targets.placed(places), sensors, noises, times, surroundings);
    }

    /** These roles, less the columns that were dropped. */
    public ColumnRoles after(Screened screened, Monitor monitor) {
        TargetChoice targetsLeft = targets.without(screened.droppedParameters(), screened.droppedObservations());
        SensorChoice sensorsLeft = sensors.without(screened.droppedObservations(), monitor);
        boolean lacksTargets = targetsLeft.count() == 0 && needs.contains(Metric.Need.TARGETS);
        if (!screened.droppedColumns().isEmpty()
                && (lacksTargets || sensorsLeft.sites().isEmpty())) {
            throw noneLeft(lacksTargets ? "target" : "candidate", screened);
        }
        if (lacksTargets) {
            throw new InputException(
                    "There are no targets: those parameters are held fixed. Choose others with --primary.");
        }
        return new ColumnRoles(source, needs, targetsLeft, sensorsLeft, noises, times, surroundings);
    }

    SiteMap map() {
        return new SiteMap(sensors.sites(), surroundings.geographic(), surroundings.backdrop(), surroundings.regions());
    }

    Sensors candidates() {
        return new Sensors(
                map(),
                Lists.pick(source.observations().names(), sensors.columns()),
                sensors.firstReading(),
                reading -> times.applyAsDouble(sensors.columns()[reading]),
                sensors.details());
    }

    /** Takes what gives the root mean square of each reading. */
    public Noise noise(Supplier<double[]> sizes) {
        int[] columns = sensors.columns();
        return needs.contains(Metric.Need.NOISE)
                ? noises.of(columns, sizes)
                : new Noise(Rows.filled(columns.length, NO_NOISE), null);
    }

    public double[] noiseFloors() {
        return noises.floors(sensors.columns());
    }

    /** The targets, of which some must count. */
    Targets weightedTargets(Settings study, Monitor monitor) {
        return targets.count() == 0
                ? targets.targets()
                : TargetWeights.given(targets.targets(), surroundings.geographic(), study, monitor);
    }
}
