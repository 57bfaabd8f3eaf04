package sonde.workflow.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.engine.problem.Ensemble;
import sonde.workflow.table.Lists;
import sonde.workflow.table.NameIndex;
import sonde.workflow.table.Views;

/**
 * Which columns of an ensemble's two tables make a problem.
 *
 * @param parameters those that are targets
 * @param forecasts the observations that are targets
 * @param readings the observations that sensors take, sensor by sensor
 * @param inputs the parameters of the linear model, in its order; none where there is no such model
 * @param parameterTransforms one for each column of the table, as in {@code observationTransforms}
 */
record Layout(
        int[] parameters,
        int[] forecasts,
        int[] readings,
        int[] inputs,
        List<Transform> parameterTransforms,
        List<Transform> observationTransforms) {
    static Layout of(Source source, TargetChoice targets, SensorChoice sensors, int[] inputs) {
        return new Layout(
                targets.parameters(),
                targets.forecasts(),
                sensors.columns(),
                inputs,
                spread(source.parameters(), targets.parameters(), targets.parameterTraits(), targets.parameters()),
                spread(source.observations(), targets.forecasts(), targets.forecastTraits(), targets.forecasts()));
    }

    /** The same targets and readings in another ensemble, found by name. It gives the linear model nothing. */
    static Layout matching(Paired other, Source source, TargetChoice targets, SensorChoice sensors) {
        if (targets.parameters().length > 0 && other.parameters().columns().size() == 0) {
            throw new InputException("The targets are parameters, so the test ensemble needs --test-parameters FILE.");
        }
        List<String> observations = source.observations().names();
        int[] parameters =
                other.parameters().require(Lists.pick(source.parameters().names(), targets.parameters()), "the study");
        int[] forecasts = other.observations().require(Lists.pick(observations, targets.forecasts()), "the study");
        return new Layout(
                parameters,
                forecasts,
                other.observations().require(Lists.pick(observations, sensors.columns()), "the study"),
                new int[0],
                spread(other.parameters().columns(), parameters, targets.parameterTraits(), targets.parameters()),
                spread(other.observations().columns(), forecasts, targets.forecastTraits(), targets.forecasts()));
    }

    /** Only targets are transformed. */
    private static List<Transform> spread(NameIndex table, int[] columns, Traits traits, int[] traitColumns) {
        Transform[] transforms = new Transform[table.size()];
        Arrays.fill(transforms, Transform.NONE);
        List<Transform> given = traits.transforms();
        for (int i = 0; i < columns.length; i++) {
            transforms[columns[i]] = given.get(traitColumns[i]);
        }
        return Arrays.asList(transforms);
    }

    Survey.Part parameterPart(Paired ensemble) {
        return new Survey.Part(ensemble.parameters(), union(parameters, inputs), parameterTransforms, new double[0]);
    }

    /** With the noise as the floor: a reading that stands out by less than that does no harm. */
    Survey.Part observationPart(Paired ensemble, double[] readingNoise) {
        double[] floors = new double[observationTransforms.size()];
        for (int i = 0; i < readings.length; i++) {
            floors[readings[i]] = readingNoise[i];
        }
        return new Survey.Part(ensemble.observations(), union(forecasts, readings), observationTransforms, floors);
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

    Ensemble view(Paired ensemble) {
        Matrix drawn = ensemble.parameters().values();
        Matrix simulated = ensemble.observations().values();
        Matrix targets = Views.beside(
                Transform.view(Views.columns(drawn, parameters), Lists.pick(parameterTransforms, parameters)),
                Transform.view(Views.columns(simulated, forecasts), Lists.pick(observationTransforms, forecasts)));
        return new Ensemble(targets, Views.columns(simulated, readings), Views.columns(drawn, inputs));
    }
}
