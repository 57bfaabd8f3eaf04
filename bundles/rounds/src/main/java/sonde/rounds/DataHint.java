package sonde.rounds;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Setup;

/** Tells one who gives {@code design} the measurements of {@code infer} how to have them used. */
@Component
@SondePlugin(name = "data-hint", description = "Points from --data to --measured")
public final class DataHint implements Setup.Reader {
    private static final String HINT =
            "--data is for 'infer'. To choose the next sensors in the light of those measurements, give them with --measured.";

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        Settings.Value data = files.study().values().get("data");
        if (data == null || files.study().has(Rounds.KEY)) {
            return Optional.empty();
        }
        return Optional.of(new Setup() {
            @Override
            public LoadedProblem beforePlanning(LoadedProblem loaded, Map<String, Double> measured) {
                // A study file serves many commands, so there it is no mistake.
                Consumer<String> say = data.origin().isEmpty() ? files.monitor()::warn : files.monitor()::note;
                say.accept(HINT);
                return loaded;
            }
        });
    }
}
