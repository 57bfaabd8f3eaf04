package sonde.workflow.command;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.SondePlugin;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.workflow.design.ProcedureChoices;
import sonde.workflow.keys.GivenKeys;
import sonde.workflow.keys.LimitKeys;
import sonde.workflow.output.ResultFiles;

/** Scores sensors that the user has chosen. */
@Component(property = "service.ranking:Integer=60")
@SondePlugin(name = "evaluate", description = "Score a given set of sensors")
@Designate(ocd = GivenKeys.class)
public final class Evaluate implements Command {
    @Override
    public String example() {
        return "--parameters parameters.csv --observations observations.csv --noise 0.05 --design w01,w20";
    }

    @Override
    public List<String> usualKeys() {
        return List.of("design", "parameters", "observations", "noise", "primary", "candidates", "out");
    }

    @Override
    public List<Class<?>> reads() {
        return Scoring.reads(LimitKeys.class);
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        return new GivenScoring(
                        scope,
                        new Scoring(scope, "evaluate", ResultFiles.OF_ONE_DESIGN, ProcedureChoices::criterionIfAny))
                .publish(given -> List.of(given.together()));
    }
}
