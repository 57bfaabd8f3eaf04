package sonde.pest.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;

/** The two binary forms that list the values that are not zero, and then the names. */
enum SparseForm {
    CLASSIC(12, 12, 20),
    EXTENDED(16, 200, 200);

    static final int HEADER_BYTES = 12;

    private final int entryBytes;
    private final int columnNameBytes;
    private final int rowNameBytes;

    SparseForm(int entryBytes, int columnNameBytes, int rowNameBytes) {
        this.entryBytes = entryBytes;
        this.columnNameBytes = columnNameBytes;
        this.rowNameBytes = rowNameBytes;
    }

    /** The size of a file after its header. */
    long size(long rows, long columns, long entries) {
        return entries * entryBytes + columns * columnNameBytes + rows * rowNameBytes;
    }

    NumericTable read(BinaryInput in, long rows, long columns, int entries) throws IOException {
        long size = size(rows, columns, entries);
        if (rows < 1 || columns < 1 || entries < 0 || size != in.remaining()) {
            throw in.damaged(String.format(
                    Locale.ROOT,
                    "it claims %,d rows, %,d columns and %,d values, which take %,d bytes, but has %,d",
                    rows,
                    columns,
                    entries,
                    size,
                    in.remaining()));
        }
        Memory.require(in.file(), 12.0 * entries + 100.0 * (rows + columns));
        return readEntries(in, Math.toIntExact(rows), Math.toIntExact(columns), entries);
    }

    /** Entries come in any order, so a first pass counts those of each column. */
    private NumericTable readEntries(BinaryInput in, int rows, int columns, int entries) throws IOException {
        int[] starts = new int[columns + 1];
        for (int k = 0; k < entries; k++) {
            starts[(int) (nextPlace(in, rows, columns) / rows) + 1]++;
            in.nextDouble();
        }
        Arrays.setAll(starts, j -> j == 0 ? 0 : starts[j - 1] + starts[j]);
        int[] next = starts.clone();
        int[] rowOf = new int[entries];
        double[] values = new double[entries];
        in.seek(HEADER_BYTES);
        for (int k = 0; k < entries; k++) {
            long place = nextPlace(in, rows, columns);
            int slot = next[(int) (place / rows)]++;
            rowOf[slot] = (int) (place % rows);
            values[slot] = in.nextDouble();
        }
        List<String> columnNames = names(in, columns, columnNameBytes);
        List<String> rowNames = names(in, rows, rowNameBytes);
        return new NumericTable(rowNames, columnNames, new SparseMatrix(in.file(), rows, starts, rowOf, values));
    }

    /** An entry's place, counted down each column in turn from 0. */
    private long nextPlace(BinaryInput in, int rows, int columns) throws IOException {
        long place;
        if (this == CLASSIC) {
            place = Integer.toUnsignedLong(in.nextInt()) - 1;
        } else {
            int row = in.nextInt();
            long column = in.nextInt();
            place = row < 0 || row >= rows ? -1 : row + column * rows;
        }
        if (place < 0 || place >= (long) rows * columns) {
            throw in.damaged("a value lies outside its " + rows + " rows and " + columns + " columns");
        }
        return place;
    }

    private static List<String> names(BinaryInput in, int count, int length) throws IOException {
        List<String> names = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            names.add(in.nextName(length));
        }
        return names;
    }
}
