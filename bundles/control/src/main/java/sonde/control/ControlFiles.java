package sonde.control;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.format.ControlCase;
import sonde.api.format.ControlFormat;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.StudyFiles;
import sonde.workflow.problem.Setup;

/** Serves {@code --pst}. */
@Component
@SondePlugin(
        name = "control-file",
        description = "Takes the noise, candidates, transforms and forecasts from --pst FILE")
@Designate(ocd = ControlFiles.Keys.class)
public final class ControlFiles implements Setup.Reader {
    private static final String KEY = "pst";

    @ObjectClassDefinition(name = "PEST")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "PEST control file, for the noise, candidates, transforms and forecasts",
                required = false)
        String pst();

        @AttributeDefinition(
                name = "HOW",
                description =
                        "Whether the calibration data of --pst count as existing sensors, are fitted by the ensemble already, or are ignored",
                options = {
                    @Option(value = "auto"),
                    @Option(value = "existing"),
                    @Option(value = "fitted"),
                    @Option(value = "ignore")
                })
        String calibration() default "auto";
    }

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        Path path = files.path(KEY).orElse(null);
        if (path == null) {
            files.monitor().warn("--calibration is not used: it is for a control file, and --pst gives none.");
            return Optional.empty();
        }
        Chosen<ControlFormat> format = plugins.find(Kind.CONTROL, KEY)
                .orElseThrow(() -> plugins.study()
                        .invalid(KEY, "needs the bundle that reads PEST files. Put it in the plugins folder"));
        ControlCase stated = format.guarded(ControlCase.class, format.call(reader -> reader.open(path)));
        stated.warnings().forEach(files.monitor()::warn);
        return Optional.of(new Control(path.toString(), stated, files));
    }
}
