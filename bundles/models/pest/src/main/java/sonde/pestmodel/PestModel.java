package sonde.pestmodel;

import java.nio.file.Path;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.ForwardModel;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Simulator;
import sonde.pest.control.PestCase;
import sonde.pest.syntax.PestPaths;
import sonde.programs.ProgramSimulator;
import sonde.programs.RunFolders;
import sonde.programs.RunKeys;

/** The model of a PEST control file, as it is. */
@Component
@SondePlugin(name = "pest", description = "The model of a PEST control file, through its templates and instructions")
@Designate(ocd = PestModel.Config.class)
public final class PestModel implements ForwardModel {

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "The control file, if not that of --pst",
                required = false)
        String control();

        @AttributeDefinition(
                name = Settings.FOLDER,
                description = "Copied for each run, if the model needs more than the control file's folder",
                required = false)
        String template();

        @AttributeDefinition(description = RunKeys.WORKERS, min = "1", max = "4096", required = false)
        int workers();

        @AttributeDefinition(description = RunKeys.TIMEOUT, min = "0")
        double timeout() default 0;

        @AttributeDefinition(description = RunKeys.RETRIES, min = "0", max = "100")
        int retries() default 0;

        @AttributeDefinition(name = Settings.FOLDER, description = RunKeys.SCRATCH, required = false)
        String scratch();

        @AttributeDefinition(name = "TEXT", description = RunKeys.REQUIRE, required = false)
        String[] require();

        @AttributeDefinition(name = "TEXT", description = RunKeys.FORBID, required = false)
        String[] forbid();
    }

    /** The control file and the folder are among them, since {@link CaseIdentity} says what of those counts. */
    @Override
    public Set<String> operationalKeys() {
        return Set.of(PestCase.KEY, "template", "workers", "timeout", "retries", "scratch");
    }

    @Override
    public Simulator open(Settings settings) {
        return open(settings, Path.of("sonde-runs"));
    }

    @Override
    public Simulator open(Settings settings, Path folder) {
        PestCase control = PestCase.read(settings.path(PestCase.KEY)
                .orElseThrow(() -> new InputException("The model 'pest' needs a control file. Give it with --pst.")));
        Path home = PestPaths.folderOf(control.file());
        Path copied = settings.path("template").map(Path::normalize).orElse(home);
        if (!home.startsWith(copied)) {
            throw settings.invalid("template", "must be a folder that holds " + control.file());
        }
        if (control.adjustable().isEmpty()) {
            throw new InputException(control.file() + " has no adjustable parameter, so every run would be the same.");
        }
        ModelDescription description = ModelDescription.of(
                        control.adjustable().stream()
                                .map(parameter -> Parameter.named(parameter.name()))
                                .toList(),
                        control.observationNames().stream()
                                .map(Observation::named)
                                .toList())
                .withDefaultPrior(Settings.EMPTY.with("name", PestPrior.NAME));
        PestCoupling coupling = new PestCoupling(control, copied);
        RunFolders folders = RunFolders.ofWorkingFolder(settings, folder, copied, new EarlierResults(control));
        return new ProgramSimulator(description, coupling, folders, settings);
    }
}
