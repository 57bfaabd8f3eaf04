package sonde.workflow.design;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RealizationCriterion;
import sonde.engine.problem.Evidence;
import sonde.study.plugin.Chosen;

/** A study's criterion, held to its contract and to the runs' weights. */
public record StudyCriterion(Chosen<Criterion> chosen) {
    /** With the criterion's own figures. */
    public Objective scores(Evidence evidence) {
        return new CheckedObjective(chosen, objective(evidence), 1);
    }

    /** As a search wants it: lower is better. */
    public Objective minimized(Evidence evidence) {
        return new CheckedObjective(
                chosen, objective(evidence), chosen.call(Criterion::goal) == Criterion.Goal.MINIMIZE ? 1 : -1);
    }

    /** The metric that a criterion is by itself, if it has a loss in each realization. */
    Optional<LossMetric> asMetric() {
        return chosen.service() instanceof RealizationCriterion own
                ? Optional.of(new LossMetric(chosen, own))
                : Optional.empty();
    }

    private Objective objective(Evidence evidence) {
        boolean heedless = evidence.isWeighted() && !chosen.call(Criterion::heedsRunWeights);
        return asMetric()
                .map(own -> heedless ? own.weighted(evidence.realizations()) : own.bound(evidence.realizations()))
                .orElseGet(() -> {
                    JointGaussian gaussian = heedless ? withoutRealizations(evidence.gaussian()) : evidence.gaussian();
                    return chosen.call(service -> service.objective(gaussian, chosen.settings()));
                });
    }

    /** The Gaussian is weighted, so only a criterion that looks past it must be refused. */
    private JointGaussian withoutRealizations(JointGaussian gaussian) {
        return (JointGaussian) Proxy.newProxyInstance(
                JointGaussian.class.getClassLoader(),
                new Class<?>[] {JointGaussian.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("realizations")) {
                        throw ProcedureChoices.unweighted(chosen);
                    }
                    try {
                        return method.invoke(gaussian, arguments);
                    } catch (InvocationTargetException e) {
                        throw requireNonNull(e.getCause());
                    }
                });
    }
}
