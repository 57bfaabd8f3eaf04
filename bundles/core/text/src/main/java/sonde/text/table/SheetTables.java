package sonde.text.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.SheetFormat;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.text.Names;

/** Reads a table of numbers that is wide or long, from text or from a sheet of cells. */
public final class SheetTables {
    private SheetTables() {}

    /** Reads text, or a file that an installed {@link SheetFormat} recognizes. */
    public static LocatedTable read(TableRequest request, Settings study, Monitor monitor) {
        return SheetFormats.apply(new TableSource(request.file(), ""), format -> read(format, request, study, monitor))
                .orElseGet(() ->
                        read(() -> new Sheet(request.file()), TableAsk.of(request, request.name(), study, monitor)));
    }

    /** Reads a file of this format. The request may name a sheet, and after a slash its columns. */
    public static LocatedTable read(SheetFormat format, TableRequest request, Settings study, Monitor monitor) {
        String[] parts = request.name().split("/", 2);
        SheetCells cells = new SheetCells(format, new TableSource(request.file(), parts[0]), request.key(), List.of());
        return read(() -> new Sheet(cells), TableAsk.of(request, parts.length > 1 ? parts[1] : "", study, monitor));
    }

    private static LocatedTable read(Supplier<Sheet> opener, TableAsk ask) {
        LocatedTable table = ask.request().rowKind() == RowKind.TIME ? records(opener, ask) : runs(opener, ask);
        ask.cells().report(ask.request().file(), ask.monitor());
        return table;
    }

    private static LocatedTable records(Supplier<Sheet> opener, TableAsk ask) {
        Rdb rdb;
        try (Sheet sheet = opener.get()) {
            sheet.remarks().tell(ask.monitor());
            if (!Rdb.recognizes(sheet)) {
                return records(sheet, ask);
            }
            rdb = new Rdb(sheet);
        }
        try (Sheet sheet = opener.get()) {
            LocatedTable table = records(new Sheet(sheet, rdb.lines(sheet)), ask);
            rdb.report(sheet, ask.monitor());
            return table;
        }
    }

    private static LocatedTable records(Sheet sheet, TableAsk ask) {
        return RecordTable.read(sheet, ask).orElseGet(() -> RecordTable.untimed(sheet.file(), wide(sheet, ask), ask));
    }

    private static LocatedTable runs(Supplier<Sheet> opener, TableAsk ask) {
        if (ask.request().rowKind() == RowKind.WHOLE_FILE) {
            try (Sheet sheet = opener.get()) {
                Optional<WordLines> words = WordLines.find(sheet, ask.cells());
                if (words.isPresent()) {
                    try (Sheet again = opener.get()) {
                        return whole(words.get().leaveOut(again, ask.monitor()), ask);
                    }
                }
            }
        }
        boolean isLong;
        try (Sheet sheet = opener.get()) {
            sheet.remarks().tell(ask.monitor());
            Optional<ClassColumns> classes = ClassColumns.find(sheet, ask);
            if (classes.isPresent()) {
                try (Sheet again = opener.get()) {
                    return whole(classes.get().asIndicators(again), ask);
                }
            }
            Optional<LongHeader> header =
                    ask.request().rowKind() == RowKind.AS_STORED ? Optional.empty() : LongHeader.find(sheet, ask);
            if (header.isEmpty()) {
                return whole(sheet, ask);
            }
            isLong = header.get().asked()
                    || header.get().listsEvents()
                    || header.get().repeats(sheet);
        }
        if (isLong) {
            try (Sheet sheet = opener.get()) {
                Optional<LocatedTable> table =
                        LongHeader.find(sheet, ask).flatMap(header -> LongTable.read(sheet, header, ask));
                if (table.isPresent()) {
                    return table.get();
                }
            }
        }
        try (Sheet sheet = opener.get()) {
            return whole(sheet, ask);
        }
    }

    private static LocatedTable whole(Sheet sheet, TableAsk ask) {
        if (!ask.columns().isEmpty()) {
            ask.monitor()
                    .note(sheet.file() + " is no long table, so all its columns are read, whatever follows the #.");
        }
        return LocatedTable.of(wide(sheet, ask));
    }

    private static NumericTable wide(Sheet sheet, TableAsk ask) {
        if (!ask.request().rowsName().isEmpty()) {
            ask.monitor()
                    .note(sheet.file() + " has no column "
                            + Names.quoted(ask.request().rowsName()) + ", so each of its lines is a row.");
        }
        return NumericText.read(sheet, ask.cells(), ask.monitor());
    }
}
