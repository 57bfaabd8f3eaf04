package sonde.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.Covariance;
import sonde.text.Phrases;
import sonde.workflow.model.StudyModel;
import sonde.workflow.model.StudyPrior;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.source.Outline;

/** Says where the noise and the prior came from, since a control file and the options offer several of each. */
final class Origins {
    private static final int MOST_LISTED = 3;

    private Origins() {}

    static String of(Control control, LoadedProblem loaded, ColumnRoles roles, Settings study) {
        return "The noise comes from "
                + listed(roles.noises().origins(roles.sensors().columns()), control) + ". The prior comes from "
                + listed(prior(control, loaded, roles.source(), study), control) + ".";
    }

    private static List<String> prior(Control control, LoadedProblem loaded, Outline source, Settings study) {
        StudyModel model = loaded.model().orElse(null);
        if (loaded.problem().ensemble() != null && (model == null || study.has("observations"))) {
            return List.of("the ensemble");
        }
        if (StudyPrior.isGiven(study, Settings.EMPTY)) {
            return List.of("the study's own [prior]");
        }
        boolean isControlled = model == null
                ? source.values() == Outline.Values.CHANGES
                : control.modelName().equals(Optional.of(model.name()));
        if (!isControlled) {
            return List.of("the model");
        }
        return control.prior(Monitor.SILENT).blocks().stream()
                .map(Covariance.Block::origin)
                .distinct()
                .toList();
    }

    private static String listed(List<String> origins, Control control) {
        List<String> shown = new ArrayList<>(
                origins.stream().limit(MOST_LISTED).map(control::shortened).toList());
        if (origins.size() > MOST_LISTED) {
            shown.add(origins.size() - MOST_LISTED + " more");
        }
        return Phrases.listed(shown);
    }
}
