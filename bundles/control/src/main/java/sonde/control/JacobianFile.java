package sonde.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Views;
import sonde.text.Phrases;
import sonde.workflow.model.StudyPrior;
import sonde.workflow.problem.Ensembles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Loader;
import sonde.workflow.problem.Source;
import sonde.workflow.source.Outline;
import sonde.workflow.source.Supply;

/** A linear study from a Jacobian, whose parameters are already transformed as the control file says. */
@Component
@SondePlugin(name = "jacobian", description = "A Jacobian (--jacobian FILE --pst FILE)")
@Designate(ocd = JacobianFile.Keys.class)
public final class JacobianFile implements Source {
    private static final String KEY = "jacobian";

    @ObjectClassDefinition(name = "PEST")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "Jacobian for a linear study, with the prior from the bounds in --pst",
                required = false)
        String jacobian();

        @AttributeDefinition(
                name = Settings.FILE,
                description = "The .rei or .res file of the Jacobian's base run, if it does not lie beside it",
                required = false)
        String residuals();
    }

    @Override
    public void check(Settings study) {
        if (!study.has(KEY)) {
            throw study.invalid(
                    "residuals", "holds the base run of a Jacobian, and --jacobian gives none. Leave it out");
        }
        Stream.of("observations", "ensemble", "parameters").forEach(key -> Ensembles.requireOneOf(study, key, KEY));
    }

    @Override
    public LoadedProblem load(Loader loader) {
        Control control = loader.setups().stream()
                .filter(Control.class::isInstance)
                .map(Control.class::cast)
                .findAny()
                .orElse(null);
        return loader.load(
                read(loader.study(), loader.files(), control, loader.monitor()),
                Ensembles.test(loader),
                Optional.empty());
    }

    private static Supply read(Settings settings, StudyFiles files, @Nullable Control control, Monitor monitor) {
        boolean hasPrior = StudyPrior.isGiven(settings, Settings.EMPTY);
        if (control == null && !hasPrior) {
            throw settings.invalid(
                    KEY, "needs a prior. Give the control file with --pst, which states one, or a [prior] table");
        }

        NamedTable table = files.numbers(KEY, "p").orElseThrow();
        NameIndex rows = CutNames.restored(
                table.rowNames().isEmpty()
                        ? NameIndex.numbered("o", table.rows())
                        : NameIndex.of(table.rowNames(), table.source(), "rows"),
                control == null ? List.of() : control.observationNames(),
                table.source(),
                monitor);
        NameIndex columns = CutNames.restored(
                table.columns(), control == null ? List.of() : control.parameterNames(), table.source(), monitor);
        // Rows that the control file does not observe are its prior information.
        int[] kept = control != null
                ? Arrays.stream(rows.find(control.observationNames()))
                        .filter(row -> row >= 0)
                        .sorted()
                        .distinct()
                        .toArray()
                : Lists.range(rows.size());
        if (control != null && kept.length == 0) {
            throw new InputException(table.source() + " has no row for any observation of " + control.title() + ". Its"
                    + " rows are " + Phrases.some(rows.names()) + ". Check that the files belong to one case.");
        }
        ModelDescription description = ModelDescription.of(
                columns.names().stream().map(Parameter::named).toList(),
                Lists.pick(rows.names(), kept).stream().map(Observation::named).toList());
        double[] base = BaseRun.of(files, Lists.pick(rows.names(), kept))
                .orElseGet(() -> withoutBase(settings, control, kept.length, monitor));
        Linearization linearization = new Linearization(description, Views.rows(table.values(), kept), base);
        if (isZero(linearization.jacobian())) {
            throw new InputException("The Jacobian " + table.source() + " is all zero: no observation responds to any"
                    + " parameter. Check that the model read the files that the templates wrote, and that the"
                    + " parameters' increments show in the digits of its output.");
        }
        Outline outline = Outline.of(table.source(), description, Outline.Values.CHANGES);
        return new Supply.Linear(
                outline,
                linearization,
                hasPrior || control == null ? null : ControlPrior.of(control, outline, monitor));
    }

    private static double[] withoutBase(Settings study, @Nullable Control control, int count, Monitor monitor) {
        String need =
                "A Jacobian does not hold the simulated values of its base run, and needs its .rei or .res file for them (--residuals FILE). ";
        if (Stream.of("data", "measured", "above", "below").anyMatch(study::has)) {
            monitor.warn(
                    need
                            + "Without it, each measurement is taken as its difference from that run, and so are forecasts and their thresholds; any calibration data are taken to be fitted exactly.");
        } else {
            monitor.note(need
                    + "Without it, a forecast's mean is its difference from that run. No variance depends on that.");
        }
        if (control != null) {
            control.calibration().countFromBase();
        }
        return new double[count];
    }

    private static boolean isZero(Matrix jacobian) {
        double[][] column = new double[jacobian.rows()][1];
        for (int j = 0; j < jacobian.columns(); j++) {
            jacobian.copyColumns(j, 1, column);
            if (Arrays.stream(column).anyMatch(row -> row[0] != 0)) {
                return false;
            }
        }
        return true;
    }
}
