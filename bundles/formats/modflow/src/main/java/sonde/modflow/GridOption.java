package sonde.modflow;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.Setup;

/** Serves {@code --grid}. It ranks first, so that other setups see places and no cells. */
@Component(property = "service.ranking:Integer=2")
@SondePlugin(name = "modflow-grid", description = "Places candidates and targets by their cells in --grid FILE.grb")
@Designate(ocd = GridOption.Keys.class)
public final class GridOption implements Setup.Reader {
    @ObjectClassDefinition(name = "MODFLOW")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description =
                        "MODFLOW 6 grid (.grb); tables may then give layer, row, column or cell from 1, or k, i, j from 0",
                required = false)
        String grid();
    }

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return files.path("grid").map(file -> new Placing(file, Grid.read(file), files.monitor()));
    }
}
