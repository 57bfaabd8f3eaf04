package sonde.workflow.command;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.SondePlugin;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.study.MissingOptionException;
import sonde.workflow.design.GivenDesigns;
import sonde.workflow.design.ProcedureChoices;
import sonde.workflow.keys.GivenKeys;
import sonde.workflow.keys.LimitKeys;
import sonde.workflow.output.ResultFiles;

/** Scores several designs side by side. */
@Component(property = "service.ranking:Integer=50")
@SondePlugin(name = "compare", description = "Score several designs, each given with --design, on one ensemble")
@Designate(ocd = GivenKeys.class)
public final class Compare implements Command {
    @Override
    public String example() {
        return "--parameters parameters.csv --observations observations.csv --noise 0.05 --design w01,w20 --design w05,w30";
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
        if (GivenDesigns.items(scope.study()).size() < 2) {
            throw new MissingOptionException(
                    "'compare' needs two designs or more, each with a --design of its own: sensors by name, or a file.");
        }
        return new GivenScoring(
                        scope,
                        new Scoring(
                                scope, "compare", List.of(ResultFiles.COMPARISON), ProcedureChoices::criterionIfAny))
                .publish(GivenDesigns::apart);
    }
}
