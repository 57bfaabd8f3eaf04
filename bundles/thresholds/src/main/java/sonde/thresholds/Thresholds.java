package sonde.thresholds;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.SondePlugin;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.Setup;

/** Serves {@code --above} and {@code --below}. It has the last say, since it builds on the weights of any earlier round. */
@Component(property = "service.ranking:Integer=-20")
@SondePlugin(name = "thresholds", description = "Gives the probability of passing --above and --below")
@Designate(ocd = Thresholds.Keys.class)
public final class Thresholds implements Setup.Reader {
    @ObjectClassDefinition(name = "Thresholds")
    @interface Keys {
        @AttributeDefinition(
                name = "NAME=VALUE",
                description = "A threshold that a target passes by lying above it, in its raw unit",
                required = false)
        String[] above();

        @AttributeDefinition(
                name = "NAME=VALUE",
                description = "A threshold that a target passes by lying below it",
                required = false)
        String[] below();
    }

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return Optional.of(new Odds(files.study(), files.monitor()));
    }
}
