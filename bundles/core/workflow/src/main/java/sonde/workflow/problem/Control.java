package sonde.workflow.problem;

import java.nio.file.Path;
import java.util.List;
import sonde.api.InputException;
import sonde.api.format.ControlFile;
import sonde.api.format.ControlFormat;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;
import sonde.workflow.study.Phrases;
import sonde.workflow.table.NameIndex;

/**
 * What {@code --pst} says. Without that key it says nothing.
 *
 * @param title what messages call it
 */
record Control(String title, ControlFile file) {
    private static final String KEY = "pst";

    static Control read(Run run) {
        Path path = run.input(KEY).orElse(null);
        if (path == null) {
            return new Control("", new ControlFile(List.of(), List.of(), List.of()));
        }
        Chosen<ControlFormat> format = run.plugins()
                .find(Kind.CONTROL, KEY)
                .orElseThrow(() -> run.settings()
                        .invalid(KEY, "needs the bundle that reads PEST files. Put it in the plugins folder"));
        return new Control(path.toString(), format.call(reader -> reader.read(path)));
    }

    boolean isGiven() {
        return !title.isEmpty();
    }

    /** The error for names that the control file has and the ensemble or Jacobian lacks. */
    InputException lacking(String what, List<String> names, String holder, NameIndex present) {
        return new InputException(title + " has " + what + " that " + holder + " lacks: " + Phrases.some(names) + ". "
                + present.hint(names.get(0)) + " Check that the files belong to one case.");
    }
}
