package sonde.pipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.LocatedTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.api.model.Observation;
import sonde.text.table.TableSource;

/**
 * Tells what a file's columns are called. Python sends an array that holds its own cells' numbers, and so learns which
 * cell each name stands for without knowing any of the rules.
 */
final class Columns {
    private Columns() {}

    static Message of(BundleContext context, Settings study, String key) {
        Path path = study.path(key).orElseThrow();
        TableSource source = TableSource.of(path, "");
        RowKind kind = key.equals("snapshots") ? RowKind.TIME : RowKind.REALIZATION;
        LocatedTable table = read(
                context,
                new TableRequest(
                        source.file(),
                        source.part(),
                        key,
                        kind,
                        study.text("rows").orElse("")));
        double[][] values = table.numbers().values().toArray();
        return Message.of("result")
                .with("names", table.numbers().columnNames())
                .with(
                        "sensors",
                        table.columns().stream().map(Observation::sensor).toList())
                .with("first", Doubles.encode(values[0]))
                .with("last", Doubles.encode(values[values.length - 1]));
    }

    private static LocatedTable read(BundleContext context, TableRequest request) {
        byte[] head = new TableSource(request.file(), "").head();
        for (ServiceReference<TableFormat> reference : formats(context)) {
            TableFormat format = context.getService(reference);
            try {
                if (format != null && format.recognizes(request.file(), head)) {
                    return format.read(request, Monitor.SILENT);
                }
            } finally {
                context.ungetService(reference);
            }
        }
        throw new InputException(request.file() + " is in no format that is installed.");
    }

    private static List<ServiceReference<TableFormat>> formats(BundleContext context) {
        try {
            List<ServiceReference<TableFormat>> all =
                    new ArrayList<>(context.getServiceReferences(TableFormat.class, null));
            all.sort(Collections.reverseOrder());
            return all;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }
}
