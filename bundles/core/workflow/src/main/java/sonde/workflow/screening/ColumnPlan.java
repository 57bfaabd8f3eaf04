package sonde.workflow.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Gaps;
import sonde.engine.problem.RunFacts;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.Transform;
import sonde.study.table.Views;
import sonde.workflow.sensors.SensorChoice;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.targets.TargetChoice;
import sonde.workflow.targets.TargetFacts;

/**
 * Which columns of an ensemble's two tables make a problem.
 *
 * @param parameters those that are targets
 * @param forecasts the observations that are targets
 * @param readings the observations that sensors take, sensor by sensor
 * @param inputs the parameters of the linear model, in its order; none where there is no such model, or the
 *     ensemble lacks one of them
 * @param parameterTransforms one for each column of the table, as in {@code observationTransforms}
 */
public record ColumnPlan(
        int[] parameters,
        int[] forecasts,
        int[] readings,
        int[] inputs,
        List<Transform> parameterTransforms,
        List<Transform> observationTransforms) {
    public static ColumnPlan of(Outline source, TargetChoice targets, SensorChoice sensors, List<String> inputNames) {
        int[] inputs = source.parameters().find(inputNames);
        return new ColumnPlan(
                targets.parameters(),
                targets.forecasts(),
                sensors.columns(),
                Arrays.stream(inputs).allMatch(column -> column >= 0) ? inputs : new int[0],
                spread(source.parameters(), targets.parameters(), targets.parameterFacts(), targets.parameters()),
                spread(source.observations(), targets.forecasts(), targets.forecastFacts(), targets.forecasts()));
    }

    /** The same targets and readings in another ensemble, found by name. It gives the linear model nothing. */
    public static ColumnPlan matching(PairedTables other, Outline source, TargetChoice targets, SensorChoice sensors) {
        if (targets.parameters().length > 0 && other.parameters().columns().size() == 0) {
            throw new InputException("The targets are parameters, so the test ensemble needs --test-parameters FILE.");
        }
        List<String> observations = source.observations().names();
        int[] parameters =
                other.parameters().require(Lists.pick(source.parameters().names(), targets.parameters()), "the study");
        int[] forecasts = other.observations().require(Lists.pick(observations, targets.forecasts()), "the study");
        return new ColumnPlan(
                parameters,
                forecasts,
                other.observations().require(Lists.pick(observations, sensors.columns()), "the study"),
                new int[0],
                spread(other.parameters().columns(), parameters, targets.parameterFacts(), targets.parameters()),
                spread(other.observations().columns(), forecasts, targets.forecastFacts(), targets.forecasts()));
    }

    /** Only targets are transformed. */
    private static List<Transform> spread(NameIndex table, int[] columns, TargetFacts facts, int[] factColumns) {
        Transform[] transforms = new Transform[table.size()];
        Arrays.fill(transforms, Transform.NONE);
        List<Transform> given = facts.transforms();
        for (int i = 0; i < columns.length; i++) {
            transforms[columns[i]] = given.get(factColumns[i]);
        }
        return Arrays.asList(transforms);
    }

    public ColumnPlan without(BitSet droppedParameters, BitSet droppedObservations) {
        return new ColumnPlan(
                Lists.without(parameters, droppedParameters),
                Lists.without(forecasts, droppedObservations),
                Lists.without(readings, droppedObservations),
                Arrays.stream(inputs).anyMatch(droppedParameters::get) ? new int[0] : inputs,
                parameterTransforms,
                observationTransforms);
    }

    /** The columns that are used, rising, where both tables are one table of records. */
    public int[] stations() {
        return union(parameters, readings);
    }

    public ColumnScan.Part parameterPart(PairedTables ensemble) {
        return new ColumnScan.Part(
                ensemble.parameters(), union(parameters, inputs), parameterTransforms, new double[0]);
    }

    /** With the noise as the floor: a reading that stands out by less than that does no harm. */
    public ColumnScan.Part observationPart(PairedTables ensemble, double[] readingNoise) {
        double[] floors = new double[observationTransforms.size()];
        for (int i = 0; i < readings.length; i++) {
            floors[readings[i]] = readingNoise[i];
        }
        return new ColumnScan.Part(ensemble.observations(), union(forecasts, readings), observationTransforms, floors);
    }

    private static int[] union(int[] some, int[] others) {
        BitSet all = new BitSet();
        for (int[] columns : List.of(some, others)) {
            for (int column : columns) {
                all.set(column);
            }
        }
        return Lists.positions(all);
    }

    public Ensemble view(PairedTables ensemble, RunFacts runs, @Nullable Gaps gaps) {
        Matrix drawn = ensemble.parameters().values();
        Matrix simulated = ensemble.observations().values();
        Matrix targets = Views.beside(
                Transform.view(Views.columns(drawn, parameters), Lists.pick(parameterTransforms, parameters)),
                Transform.view(Views.columns(simulated, forecasts), Lists.pick(observationTransforms, forecasts)));
        return new Ensemble(targets, Views.columns(simulated, readings), Views.columns(drawn, inputs), runs, gaps);
    }
}
