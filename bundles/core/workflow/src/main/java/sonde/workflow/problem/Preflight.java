package sonde.workflow.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.Distribution;
import sonde.engine.problem.Estimator;
import sonde.linalg.Rows;
import sonde.sampling.Experiment;
import sonde.sampling.SampledRuns;
import sonde.study.table.Transform;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.model.StudyModel;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.TargetChoice;

/** Finds before a model's first run what would otherwise end the command after its last. */
record Preflight(Loader loader) {
    void check(StudyModel model, Optional<PairedTables> test) {
        ColumnRoles picked = loader.roles(loader.extended(new Supply.Linear(Outline.of(model), null, null))
                .outline());
        boolean usesPrior = model.hasPrior() && picked.targets().count() > 0;
        ColumnRoles roles = usesPrior ? picked.with(model.prior(), loader.study(), loader.monitor()) : picked;
        loader.demands().sensorCheck().accept(roles.candidates());
        loader.test(test, roles);
        roles.noise(() -> Rows.filled(roles.sensors().columns().length, 1));
        roles.weightedTargets(loader.study(), Monitor.SILENT);
        if (usesPrior) {
            EstimatorNeeds.named(loader.study())
                    .filter(Estimator::needsLinearModel)
                    .ifPresent(estimator -> EstimatorNeeds.require(
                            estimator,
                            loader.linear(
                                    Supply.OfEnsemble.stillEmpty(roles.source()),
                                    roles,
                                    Optional.of(model.prior()).filter(Distribution::isGaussian)),
                            loader.study()));
            requireLogarithms(model, roles.targets());
        }
    }

    /** Looks at the very draws that would be run, since a normal prior far from zero does no harm. */
    private void requireLogarithms(StudyModel model, TargetChoice targets) {
        Distribution prior = model.prior();
        List<Transform> transforms = targets.transforms();
        int[] doubtful = IntStream.range(0, targets.parameters().length)
                .filter(target -> transforms.get(target) != Transform.NONE)
                .map(target -> targets.parameters()[target])
                .filter(column -> prior.logarithm(column) == Distribution.Logarithm.NONE)
                .toArray();
        if (doubtful.length == 0) {
            return;
        }
        long seed = loader.study().as(CommonKeys.class).seed();
        loader.runs().planned(model).forEach(index -> {
            Monitor.checkCancelled();
            double[] values = Experiment.draw(prior, seed, index);
            for (int column : doubtful) {
                if (values[column] <= 0) {
                    throw new InputException("The target "
                            + Names.quoted(prior.names().get(column))
                            + " counts in its logarithm, but its prior draws " + Phrases.number(values[column])
                            + " for realization " + SampledRuns.name(index) + ". Give it a prior of positive values,"
                            + " such as log-normal; or if it is a logarithm already, the transform none in"
                            + " --parameter-info.");
                }
            }
        });
    }
}
