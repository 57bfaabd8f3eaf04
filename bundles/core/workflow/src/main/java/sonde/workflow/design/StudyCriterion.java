package sonde.workflow.design;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import sonde.api.design.Criterion;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RefiningCriterion;
import sonde.engine.Analysis;
import sonde.engine.Refinement;
import sonde.engine.problem.Evidence;
import sonde.engine.rules.Rules;
import sonde.study.plugin.Chosen;

/** A study's criterion, held to its contract and to the runs' weights. */
public record StudyCriterion(Chosen<Criterion> chosen) {
    /** With the criterion's own figures. */
    public Objective scores(Evidence evidence) {
        return new CheckedObjective(chosen, objective(evidence), 1);
    }

    /** As a search wants it: lower is better. A criterion that refines the linear design starts from the trace. */
    public Objective minimized(Evidence evidence) {
        if (chosen.service() instanceof RefiningCriterion) {
            return evidence.gaussian().traceObjective();
        }
        return new CheckedObjective(
                chosen, objective(evidence), chosen.call(Criterion::goal) == Criterion.Goal.MINIMIZE ? 1 : -1);
    }

    /** Chooses and judges the design. The analyzer does so for any way to choose. */
    public Analysis analyze(CheckedSearch search, Rules rules, Function<Function<Evidence, int[]>, Analysis> analyzer) {
        Function<Evidence, int[]> searched = search.inEachFold(this::minimized, rules);
        if (!(chosen.service() instanceof RefiningCriterion own)) {
            return analyzer.apply(searched);
        }
        BiFunction<Evidence, int[], int[]> refiner = (evidence, linear) -> CheckedSearch.checked(
                chosen,
                rules,
                service -> own.refine(linear.clone(), gaussian(evidence), rules.constraints(), chosen.settings()));
        return new Refinement(searched, refiner, this::scores).analyze(analyzer);
    }

    /** The metric that a criterion is by itself, if it has a loss in each realization. */
    Optional<LossMetric> asMetric() {
        return chosen.service() instanceof RealizationCriterion own
                ? Optional.of(new LossMetric(chosen, own))
                : Optional.empty();
    }

    private Objective objective(Evidence evidence) {
        return asMetric()
                .map(own -> isHeedless(evidence)
                        ? own.weighted(evidence.realizations())
                        : own.bound(evidence.realizations()))
                .orElseGet(() -> {
                    JointGaussian gaussian = gaussian(evidence);
                    return chosen.call(service -> service.objective(gaussian, chosen.settings()));
                });
    }

    private boolean isHeedless(Evidence evidence) {
        return evidence.isWeighted() && !chosen.call(Criterion::heedsRunWeights);
    }

    private JointGaussian gaussian(Evidence evidence) {
        return isHeedless(evidence) ? withoutRealizations(evidence.gaussian()) : evidence.gaussian();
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
