package sonde.classes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.predict.FittedPredictor;
import sonde.api.validate.Metric;
import sonde.engine.Analysis;
import sonde.engine.problem.NamedMetric;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.linalg.Rows;
import sonde.machine.Workers;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.PluginTables;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Lists;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.Inferred;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;

/** Has classes judged by the share that is misclassified, and infers them with the classifier that was judged. */
@Component
@SondePlugin(name = "classes", description = "Knows targets that are classes, given in words")
public final class Classes implements Setup.Reader {
    private static final String METRIC = "misclassified";
    private static final int FEWEST_RUNS = 5;

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return plugins.isInstalled(Kind.METRIC, METRIC)
                ? Optional.of(new OfStudy(plugins, files.monitor()))
                : Optional.empty();
    }

    private record OfStudy(StudyPlugins plugins, Monitor monitor) implements Setup {
        @Override
        public LoadedProblem finish(LoadedProblem loaded, ColumnRoles roles) {
            for (ClassTarget target : ClassTarget.of(loaded.problem())) {
                int[] rare = IntStream.range(0, target.columns().length)
                        .filter(c -> target.counts()[c] < FEWEST_RUNS)
                        .toArray();
                if (rare.length > 0) {
                    monitor.warn("These classes of " + Names.quoted(target.name()) + " have under " + FEWEST_RUNS
                            + " runs, which is too few to learn them: " + Names.some(Lists.pick(target.words(), rare))
                            + ". Check their spelling, or add runs.");
                }
            }
            return loaded;
        }

        @Override
        public Settings metric(Problem problem) {
            int indicators = ClassTarget.of(problem).stream()
                    .mapToInt(target -> target.columns().length)
                    .sum();
            return indicators > 0 && indicators == problem.targets().names().size()
                    ? Settings.EMPTY.with(PluginTables.NAME, METRIC)
                    : Settings.EMPTY;
        }

        @Override
        public Inferred afterInference(Inferred inferred) {
            List<Chances> all = ClassTarget.of(inferred.problem()).stream()
                    .map(target -> new Chances(
                            target,
                            Rows.pick(inferred.findings().estimates().summary().priorMean(), target.columns()),
                            probabilities(target.alone(inferred.problem()), inferred.cases())))
                    .toList();
            return all.isEmpty() ? inferred : new Classified(all, inferred.names()).amend(inferred, seed());
        }

        private double[][] probabilities(Problem problem, double[][] cases) {
            Chosen<Metric> metric = plugins.choose(Kind.METRIC, Settings.EMPTY, METRIC);
            return Analysis.run(
                            problem,
                            new Procedure(Optional.empty(), OptionalDouble.of(0), OptionalDouble.empty(), 0, 0, seed()),
                            NamedMetric.SQUARED_ERROR,
                            List.of(),
                            evidence -> List.of(Lists.range(problem.sensors().count())),
                            new Workers(1),
                            Monitor.SILENT)
                    .posterior()
                    .estimatesBy(
                            training -> {
                                if (metric.call(service -> service.learn(training, metric.settings()))
                                        instanceof FittedPredictor fitted) {
                                    return metric.guarded(FittedPredictor.class, fitted);
                                }
                                throw metric.fault("gives no probabilities");
                            },
                            cases);
        }

        private long seed() {
            return plugins.study().as(CommonKeys.class).seed();
        }
    }
}
