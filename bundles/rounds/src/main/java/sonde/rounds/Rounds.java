package sonde.rounds;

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

/** Serves {@code --measured}. It has its say after a control file, which settles the candidates. */
@Component(property = "service.ranking:Integer=-10")
@SondePlugin(name = "rounds", description = "Takes what has been measured so far from --measured FILE")
@Designate(ocd = Rounds.Keys.class)
public final class Rounds implements Setup.Reader {
    static final String KEY = "measured";

    @ObjectClassDefinition(name = "Later rounds")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "Measurements so far, as for 'infer --data'; their sensors are existing ones",
                required = false)
        String measured();
    }

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return Optional.of(new Round(files));
    }
}
