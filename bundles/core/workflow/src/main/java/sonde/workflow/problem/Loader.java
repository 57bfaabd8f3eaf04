package sonde.workflow.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.result.Basis;
import sonde.api.result.Realizations;
import sonde.api.result.Words;
import sonde.api.validate.Metric;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.EnsembleRows;
import sonde.engine.problem.LinearModel;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.problem.RunWeights;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.LogTwins;
import sonde.study.table.MissingValues;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.workflow.linear.LinearModels;
import sonde.workflow.linear.Priors;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyRuns;
import sonde.workflow.screening.ColumnPlan;
import sonde.workflow.screening.Screened;
import sonde.workflow.screening.Screening;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.RunWeighting;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.PriorFacts;
import sonde.workflow.targets.TargetChoice;
import sonde.workflow.targets.TargetWeights;

/**
 * The steps from a source's numbers to a problem. Each gives a new value.
 *
 * @param modelOpener opens the model that the study or a setup names
 */
public record Loader(
        StudyPlugins plugins,
        StudyFiles files,
        StudyRuns runs,
        List<Setup> setups,
        Supplier<StudyModel> modelOpener,
        Demands demands,
        Workers workers) {
    public Settings study() {
        return plugins.study();
    }

    public Monitor monitor() {
        return files.monitor();
    }

    public Screening screening() {
        return new Screening(MissingValues.of(study()), demands.needs(), workers, monitor());
    }

    /** The targets and the candidates among these columns, once the command has accepted them. */
    public ColumnRoles roles(Outline source) {
        ColumnRoles roles = ColumnRoles.of(source, setups, demands.needs(), files);
        if (demands.costs()) {
            roles.requireCosts(study());
        }
        demands.siteCheck().accept(roles.map());
        roles.noteUnpriced(study(), monitor());
        return roles;
    }

    /** From an ensemble or a linear map, and any runs that only score the answer. */
    public LoadedProblem load(Supply bare, Optional<PairedTables> test, Optional<StudyModel> model) {
        Supply supply = extended(bare);
        RunWeighting weighting =
                supply instanceof Supply.OfEnsemble runs ? RunWeighting.of(runs.tables(), files) : null;
        if (weighting == null && study().has("run-weights")) {
            throw study().invalid("run-weights", "weighs runs, and a linear study has none. Leave it out");
        }
        Supply source = weighting == null
                ? supply
                : Supply.OfEnsemble.of(weighting.tables(), supply.outline().description());
        ColumnRoles picked = roles(source.outline());
        Optional<Distribution> found = picked.needs().contains(Metric.Need.TARGETS)
                ? Priors.find(source, picked.targets(), model.orElse(null), plugins, monitor())
                : Optional.empty();
        if (found.isEmpty() && picked.targets().count() > 0 && setups.stream().noneMatch(Setup::hasPrior)) {
            PriorFacts.requireNotAsked(study());
        }
        ColumnRoles roles =
                found.map(given -> picked.with(given, study(), monitor())).orElse(picked);
        Optional<Distribution> prior = found.filter(Distribution::isGaussian);
        if (weighting == null) {
            return finished(
                    ofLinear((Supply.Linear) source, roles, prior, test(test, roles)),
                    new Realizations(0, List.of(), List.of()),
                    roles,
                    model);
        }
        ColumnPlan plan = ColumnPlan.of(
                source.outline(),
                roles.targets(),
                roles.sensors(),
                prior.map(Distribution::names).orElse(List.of()));
        Screened screened = screening().ofTraining(weighting.tables(), plan, roles.noiseFloors(), roles.sensors());
        ColumnRoles kept = roles.after(screened, monitor());
        TargetChoice targets = kept.targets();
        LogTwins.warn(
                screened.tables().parameters(),
                targets.parameters(),
                targets.targets().weights(),
                monitor());
        // A prior is of no use where the ensemble lacks one of its parameters.
        return ofRuns(
                screened,
                kept,
                view(screened, weighting),
                test(test, kept),
                linear(source, kept, prior.filter(any -> screened.plan().inputs().length > 0)),
                model);
    }

    Supply extended(Supply given) {
        return setups.stream().reduce(given, (supply, setup) -> setup.extended(supply, this), (a, b) -> b);
    }

    private static Ensemble view(Screened screened, RunWeighting weighting) {
        return screened.plan()
                .view(screened.tables(), weighting.facts(screened.tables(), Basis.MODEL_RUNS, Words.USUAL), null);
    }

    /** From runs that have been screened, with the roles that are left. */
    public LoadedProblem ofRuns(
            Screened screened,
            ColumnRoles roles,
            Ensemble ensemble,
            @Nullable Ensemble test,
            Problem.@Nullable LazyLinearModel linear,
            Optional<StudyModel> model) {
        RunWeights weights = ensemble.runs().weights();
        Noise noise = roles.noise(
                () -> weights.areEqual() ? screened.readingSizes() : weights.rootMeanSquares(ensemble.readings()));
        Targets targets = roles.weightedTargets(study(), monitor());
        if (roles.targets().count() > 0) {
            targets = TargetWeights.settle(
                    targets,
                    weights.areEqual() ? screened.targetVariances() : weights.variances(ensemble.targets()),
                    study(),
                    monitor());
        }
        return finished(
                new Problem(targets, roles.candidates(), noise, ensemble, test, linear),
                new Realizations(
                        ensemble.size(),
                        screened.tables().dropped(),
                        screened.droppedColumns(),
                        ensemble.runs().basis()),
                roles,
                model);
    }

    private Problem ofLinear(
            Supply.Linear source, ColumnRoles roles, Optional<Distribution> prior, @Nullable Ensemble test) {
        if (roles.targets().count() == 0) {
            throw EnsembleRows.noRuns();
        }
        Problem.LazyLinearModel linear = linear(source, roles, prior);
        Noise noise = roles.noise(() -> readingSizes(source, linear));
        Targets targets = roles.weightedTargets(study(), monitor());
        // The variances are not worth a linear model that nothing else may need.
        if (linear != null && (source.map() != null || TargetWeights.isScaled(study()))) {
            targets = TargetWeights.settle(
                    targets,
                    Rows.columnSquares(
                            linear.model().get().targets().slopes(),
                            roles.targets().count()),
                    study(),
                    monitor());
        }
        return new Problem(targets, roles.candidates(), noise, null, test, linear);
    }

    private static double[] readingSizes(Supply.Linear source, Problem.@Nullable LazyLinearModel linear) {
        if (linear == null || source.outline().values() == Outline.Values.CHANGES) {
            throw new InputException(
                    "A noise in percent is a share of the readings' simulated values, and this study has none. Give the noise as a standard deviation.");
        }
        LinearModel.Affine readings = linear.model().get().readings();
        double[] sizes = Rows.columnSquares(readings.slopes(), readings.offset().length);
        Arrays.setAll(sizes, i -> Math.sqrt(sizes[i] + readings.offset()[i] * readings.offset()[i]));
        return sizes;
    }

    Problem.@Nullable LazyLinearModel linear(Supply source, ColumnRoles roles, Optional<Distribution> prior) {
        return new LinearModels(source, roles.targets(), roles.sensors().columns(), plugins, workers, monitor())
                .lazy(prior)
                .orElse(null);
    }

    /** With the columns that have roles. */
    @Nullable
    Ensemble test(Optional<PairedTables> given, ColumnRoles roles) {
        if (given.isEmpty()) {
            return null;
        }
        Outline source = roles.source();
        Supply named = Supply.OfEnsemble.of(given.get().namedAs(source, monitor()), Outline.UNDESCRIBED);
        RunWeighting weighting = RunWeighting.ofTest(((Supply.OfEnsemble) extended(named)).tables(), files);
        ColumnPlan plan = ColumnPlan.matching(weighting.tables(), source, roles.targets(), roles.sensors());
        return view(screening().ofTest(weighting.tables(), plan, roles.noiseFloors()), weighting);
    }

    private LoadedProblem finished(
            Problem problem, Realizations realizations, ColumnRoles roles, Optional<StudyModel> model) {
        warnOfGarbledNames(roles.source());
        LoadedProblem loaded = new LoadedProblem(
                problem, realizations, model, List.of(), List.of(), (cases, monitor) -> Optional.empty());
        for (Setup setup : setups) {
            loaded = setup.finish(loaded, roles);
        }
        return loaded;
    }

    private void warnOfGarbledNames(Outline source) {
        Stream.of(source.parameters(), source.observations())
                .filter(names -> !names.isNumbered())
                .flatMap(names -> names.names().stream())
                .filter(Names::looksGarbled)
                .findFirst()
                .ifPresent(name -> monitor()
                        .warn("Names such as " + Names.quoted(name) + " look garbled. Save the files as UTF-8, or"
                                + " name their code page, as in SONDE_JAVA_OPTS=-Dsonde.encoding=windows-1251."));
    }
}
