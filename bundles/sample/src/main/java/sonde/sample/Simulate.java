package sonde.sample;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.SondePlugin;
import sonde.api.format.TableFormat;
import sonde.api.model.Parameter;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.sampling.Failure;
import sonde.sampling.SampledRuns;
import sonde.sampling.Sampler;
import sonde.sampling.Store;
import sonde.study.MissingOptionException;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;
import sonde.text.CsvWriter;
import sonde.text.Names;
import sonde.text.OutputFiles;
import sonde.text.Phrases;
import sonde.workflow.command.CommandScope;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.OutputFolder;
import sonde.workflow.keys.RowKeys;
import sonde.workflow.model.StudyModel;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.EnsembleFiles;

/** Runs the model on the rows of a file. */
@Component(property = "service.ranking:Integer=10")
@SondePlugin(name = "simulate", description = "Run the model on given rows of parameters, and write observations.csv")
public final class Simulate implements Command {
    private static final String FILE = "observations.csv";

    /** Where costly runs are stored until that file has them. */
    private static final String BACKUP = "simulated-runs";

    @Override
    public String example() {
        return "study.toml --parameters parameters.csv";
    }

    @Override
    public List<String> usualKeys() {
        return List.of("parameters", "model", "prior", "out");
    }

    @Override
    public List<Class<?>> reads() {
        return List.of(RowKeys.class, Setup.Reader.class, TableFormat.class, CommonKeys.class);
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        if (!scope.study().has("parameters")) {
            throw new MissingOptionException("'simulate' needs the rows to run. Give them with --parameters FILE.");
        }
        Path backup = OutputFolder.usable(scope.out()).resolve(BACKUP);
        scope.willWrite(Lists.joined(List.of(scope.results().resolve(FILE)), Store.exports(backup)));
        try (StudyModel model = scope.openModel()) {
            NamedTable given = EnsembleFiles.parameters(scope.files());
            List<String> own = model.parameters().stream().map(Parameter::name).toList();
            NamedTable table = given.orNamed(NameIndex.of(own, "The model", "parameters"));
            List<String> names = own.isEmpty() ? table.columns().names() : own;
            double[][] rows = rows(scope, table, names);
            SortedMap<String, String> identity = model.identityWith(rows);

            SampledRuns runs = new Sampler(scope.workers().threads(), backup, scope.monitor())
                    .simulate(model.simulator(), names, Matrix.of(rows), identity);
            for (Failure failure : runs.failures()) {
                scope.monitor()
                        .warn("The run of " + Names.quoted(table.rowLabels().get(failure.index()))
                                + " failed, so its row is empty: " + failure.reason());
            }
            try (OutputFiles files = new OutputFiles(scope.results())) {
                files.text(FILE, out -> write(new CsvWriter(out), table.rowLabels(), runs));
                List<Path> written = files.commit();
                Store.delete(backup, identity);
                String failed =
                        runs.failures().isEmpty() ? "" : "; " + runs.failures().size() + " failed";
                return new Outcome(
                        "Simulated " + Phrases.count(runs.observations().columns(), "observation") + " for "
                                + Phrases.count(table.rows(), "realization") + failed + ".\n",
                        written);
            }
        }
    }

    private static double[][] rows(CommandScope scope, NamedTable table, List<String> names) {
        int[] columns = table.require(names, "the model");
        int unused = table.columns().size() - columns.length;
        if (unused > 0) {
            scope.monitor()
                    .note(table.source() + " has " + Phrases.count(unused, "column")
                            + " that the model does not take.");
        }
        double[][] rows = Views.columns(table.values(), columns).toArray();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                if (!Double.isFinite(rows[i][j])) {
                    throw new InputException(
                            table.cell(i, columns[j]) + ": a finite number is needed. Fill it in, or remove the row.");
                }
            }
        }
        return rows;
    }

    /** A failed run keeps its row, so that the file still pairs with parameters whose rows have no names. */
    private static void write(CsvWriter csv, List<String> labels, SampledRuns runs) {
        csv.text("realization");
        runs.observationNames().forEach(csv::text);
        csv.endRow();
        double[][] values = runs.observations().toArray();
        for (int index = 0; index < labels.size(); index++) {
            int row = Arrays.binarySearch(runs.indices(), index);
            csv.text(labels.get(index));
            for (int j = 0; j < runs.observations().columns(); j++) {
                if (row < 0) {
                    csv.text("");
                } else {
                    csv.number(values[row][j]);
                }
            }
            csv.endRow();
        }
    }
}
