package sonde.parametersensors;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import sonde.api.SondePlugin;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.Setup;

/** Looks for parameters among the candidates. */
@Component
@SondePlugin(name = "parameter-sensors", description = "Lets a row of --candidates name a parameter")
public final class ParameterSensors implements Setup.Reader {
    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return files.study().has("candidates") ? Optional.of(new MeasuredParameters()) : Optional.empty();
    }
}
