package sonde.thresholds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import sonde.api.SondePlugin;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.Setup;

/** Gives quantiles and draws their shape in a study that has no threshold. */
@Component(property = "service.ranking:Integer=-20")
@SondePlugin(
        name = "quantiles",
        description = "Gives the quantiles and draws of 'infer' the shape of a skewed or bounded target")
public final class Shapes implements Setup.Reader {
    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return files.study().has("above") || files.study().has("below")
                ? Optional.empty()
                : Optional.of(new Odds(files.study(), files.monitor()));
    }
}
