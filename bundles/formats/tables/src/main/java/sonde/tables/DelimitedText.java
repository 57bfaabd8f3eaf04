package sonde.tables;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.text.table.SheetTables;

/** Asked last, and takes any file: the reader says what a file that is not text appears to be. */
@Component(property = "service.ranking:Integer=-100")
@SondePlugin(
        name = "csv",
        description = "Wide or long tables in text, between commas, semicolons, tabs or spaces; also gzipped")
public final class DelimitedText implements TableFormat {
    @Override
    public boolean recognizes(Path file, byte[] head) {
        return true;
    }

    @Override
    public NumericTable read(Path file, String part, Monitor monitor) {
        return read(TableRequest.matrix(file, part), monitor).numbers();
    }

    @Override
    public LocatedTable read(TableRequest request, Monitor monitor) {
        return read(request, Settings.EMPTY, monitor);
    }

    @Override
    public LocatedTable read(TableRequest request, Settings study, Monitor monitor) {
        return SheetTables.read(request, study, monitor);
    }
}
