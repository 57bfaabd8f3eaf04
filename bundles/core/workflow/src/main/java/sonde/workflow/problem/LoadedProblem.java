package sonde.workflow.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import sonde.api.Monitor;
import sonde.api.result.Realizations;
import sonde.engine.problem.Problem;
import sonde.study.table.Lists;
import sonde.workflow.model.StudyModel;

/**
 * A study's problem. Its matrices and its model may be used until it is closed.
 *
 * @param realizations what was used and what was dropped. The run has been warned of the latter
 * @param model the simulator and its prior, where the study names a model that is installed
 * @param known what is known today beside the existing sensors, each such as {@code the seasons}
 * @param remarks sentences that close the answer, as on where the noise and the prior came from
 * @param replacement for measured cases of these names, another problem to estimate them in, if this one cannot
 */
public record LoadedProblem(
        Problem problem,
        Realizations realizations,
        Optional<StudyModel> model,
        List<String> known,
        List<String> remarks,
        BiFunction<List<String>, Monitor, Optional<LoadedProblem>> replacement)
        implements AutoCloseable {
    public LoadedProblem forCases(List<String> names, Monitor monitor) {
        return replacement.apply(names, monitor).orElse(this);
    }

    public LoadedProblem with(Problem other) {
        return new LoadedProblem(other, realizations, model, known, remarks, replacement);
    }

    public LoadedProblem withKnown(String what) {
        return new LoadedProblem(
                problem, realizations, model, Lists.joined(known, List.of(what)), remarks, replacement);
    }

    public LoadedProblem withRemark(String sentence) {
        return new LoadedProblem(
                problem, realizations, model, known, Lists.joined(remarks, List.of(sentence)), replacement);
    }

    /** Whether no realizations were needed, since the model is linear and said so. */
    public boolean isExact() {
        return problem.ensemble() == null
                && model.flatMap(opened -> opened.simulator().exactMap()).isPresent();
    }

    @Override
    public void close() {
        model.ifPresent(StudyModel::close);
    }
}
