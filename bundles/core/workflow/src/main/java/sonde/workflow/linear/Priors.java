package sonde.workflow.linear;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ModelDescription;
import sonde.api.model.Parameter;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.workflow.model.StudyContext;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyPrior;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.TargetChoice;

/** Finds the prior of a source's parameters, wherever the study has put it. */
public final class Priors {
    private Priors() {}

    /** Empty where there is none. */
    public static Optional<Distribution> find(
            Supply source, TargetChoice targets, @Nullable StudyModel model, StudyPlugins plugins, Monitor monitor) {
        return model == null
                ? withoutModel(source, targets, plugins, monitor)
                : model.hasPrior() ? Optional.of(model.prior()) : Optional.empty();
    }

    private static Optional<Distribution> withoutModel(
            Supply source, TargetChoice targets, StudyPlugins plugins, Monitor monitor) {
        Settings study = plugins.study();
        if (source instanceof Supply.Linear linear && linear.ownPrior() != null) {
            return Optional.of(StudyPrior.held(study, linear.ownPrior()));
        }
        boolean namesModel = plugins.nameOf(Kind.MODEL).isPresent();
        // Keys that amend the prior of a model that is not installed make no prior.
        boolean isGiven = StudyPrior.isGiven(study, Settings.EMPTY)
                && (!namesModel || plugins.nameOf(Kind.PRIOR).isPresent());
        if (source instanceof Supply.OfEnsemble
                && (!isGiven || source.outline().parameters().size() == 0)) {
            if (study.has("fix") && !namesModel) {
                throw study.invalid(
                        "fix",
                        "holds parameters while a model is run, and cannot change a finished ensemble."
                                + " To leave parameters out of the targets, name the others with --primary");
            }
            return Optional.empty();
        }
        ModelDescription description = source.outline().description();
        List<Parameter> parameters = targets.parameterFacts().asParameters(targets.unknowns());
        StudyContext context = StudyContext.of(study, parameters, description.observations(), monitor);
        return Optional.of(
                StudyPrior.create(plugins, context, description.defaultPrior()).distribution());
    }
}
