package sonde.text.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sonde.api.Monitor;
import sonde.api.format.LocatedTable;
import sonde.api.format.SheetFormat;
import sonde.api.format.TableRequest;
import sonde.text.Names;

/** Reads a table of numbers that is wide or long, from text or from a sheet of cells. */
public final class SheetTables {
    private SheetTables() {}

    /** Reads text, or a file that an installed {@link SheetFormat} recognizes. */
    public static LocatedTable read(TableRequest request, Monitor monitor) {
        return read(Sheet.opener(source(request), request.key(), List.of()), request, monitor);
    }

    /** Reads a file of this format. */
    public static LocatedTable read(SheetFormat format, TableRequest request, Monitor monitor) {
        SheetCells cells = new SheetCells(format, source(request), request.key(), List.of());
        return read(() -> new Sheet(cells), request, monitor);
    }

    private static TableSource source(TableRequest request) {
        return new TableSource(request.file(), request.name());
    }

    private static LocatedTable read(Supplier<Sheet> opener, TableRequest request, Monitor monitor) {
        boolean isLong;
        try (Sheet sheet = opener.get()) {
            sheet.remarks().tell(monitor);
            Optional<LongHeader> header = request.rowKind() == TableRequest.RowKind.AS_STORED
                    ? Optional.empty()
                    : LongHeader.find(sheet, request);
            if (header.isEmpty()) {
                return wide(sheet, request, monitor);
            }
            isLong = header.get().asked() || header.get().repeats(sheet);
        }
        if (isLong) {
            try (Sheet sheet = opener.get()) {
                Optional<LocatedTable> table = LongHeader.find(sheet, request)
                        .flatMap(header -> LongTable.read(sheet, header, request.rowKind(), monitor));
                if (table.isPresent()) {
                    return table.get();
                }
            }
        }
        try (Sheet sheet = opener.get()) {
            return wide(sheet, request, monitor);
        }
    }

    private static LocatedTable wide(Sheet sheet, TableRequest request, Monitor monitor) {
        if (!request.rowsName().isEmpty()) {
            monitor.note(sheet.file() + " has no column " + Names.quoted(request.rowsName())
                    + ", so each of its lines is a row.");
        }
        return LocatedTable.of(NumericText.read(sheet, monitor));
    }
}
