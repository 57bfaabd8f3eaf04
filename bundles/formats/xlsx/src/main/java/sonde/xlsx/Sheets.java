package sonde.xlsx;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import sonde.api.Monitor;
import sonde.api.format.SheetFormat;

/** The two ways to read a workbook, which differ in what a cell that shows 5% is. */
enum Sheets implements SheetFormat {
    /** It stays {@code 5%}, since a noise of 5% is not a noise of 0.05. */
    TYPED,
    /** It is the number 0.05. */
    NUMERIC;

    @Override
    public boolean recognizes(Path file, byte[] head) {
        return new XlsxFormat().recognizes(file, head);
    }

    @Override
    public List<String> sheets(Path file) {
        try (Parts parts = new Parts(file)) {
            return List.copyOf(new Workbook(parts).sheets().keySet());
        }
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows) {
        read(file, sheet, rows, Monitor.SILENT);
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows, Monitor monitor) {
        try (Parts parts = new Parts(file)) {
            new Worksheet(parts, new Workbook(parts), sheet, this).read(rows, monitor);
        }
    }
}
