package sonde.xlsx;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.SheetFormat;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.text.table.SheetTables;

/** Office Open XML workbooks. Every study asks this class, so it leaves all work to classes that load later. */
@Component(service = {TableFormat.class, SheetFormat.class})
@SondePlugin(name = "xlsx", description = "An Excel workbook, for any table; choose a sheet as FILE.xlsx#NAME")
public final class XlsxFormat implements TableFormat, SheetFormat {
    @Override
    public boolean recognizes(Path file, byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        // The name of the first member shows what an archive is.
        return start.startsWith("PK\3\4")
                && (start.startsWith("[Content_Types].xml", 30)
                        || start.startsWith("_rels/", 30)
                        || start.startsWith("docProps/", 30)
                        || start.startsWith("xl/", 30)
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx"));
    }

    @Override
    public List<String> sheets(Path file) {
        return Sheets.TYPED.sheets(file);
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows) {
        Sheets.TYPED.read(file, sheet, rows);
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows, Monitor monitor) {
        Sheets.TYPED.read(file, sheet, rows, monitor);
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
        return SheetTables.read(Sheets.NUMERIC, request, study, monitor);
    }
}
