package sonde.pest.matrix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;
import sonde.text.Names;
import sonde.text.TextFiles;

/** A matrix in one of the classic, extended and dense forms, which their first three integers tell apart. */
public final class BinaryMatrix {
    private static final int SMALL = 1 << 16;
    private static final int LARGE = 1 << 24;
    private static final int UTF32_MARK = 0xfeff;
    private static final int GZIP_MARK = 0x088b1f;

    private BinaryMatrix() {}

    /**
     * The forms have no signature. A whole file is known by its size; a damaged one by a count whose high bytes are
     * all zeros or all ones, as those of text never are.
     */
    public static boolean recognizes(Path file, byte[] head) {
        if (head.length < SparseForm.HEADER_BYTES) {
            return false;
        }
        ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int first = header.getInt();
        int second = header.getInt();
        int third = header.getInt();
        if (first == 0) {
            return second < 0 && third == second;
        }
        if (first < 0) {
            return second < 0 && Math.max(first, second) >= -LARGE;
        }
        long size = file.toFile().length() - SparseForm.HEADER_BYTES;
        return size == SparseForm.EXTENDED.size(second, first, third)
                || (second > 0
                        && Math.min(first, second) < SMALL
                        && first < LARGE
                        && first != UTF32_MARK
                        && first != GZIP_MARK);
    }

    public static NumericTable read(Path file) {
        try (BinaryInput in = new BinaryInput(file)) {
            long first = in.nextInt();
            long second = in.nextInt();
            int third = in.nextInt();
            if (first == 0) {
                return dense(in, -second);
            }
            return first < 0
                    ? SparseForm.CLASSIC.read(in, -second, -first, third)
                    : SparseForm.EXTENDED.read(in, second, first, third);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static NumericTable dense(BinaryInput in, long columns) throws IOException {
        if (columns < 1 || columns * (Integer.BYTES + 1) > in.remaining()) {
            throw in.damaged("it claims " + columns + " columns, but has only " + in.remaining() + " bytes");
        }
        Memory.require(in.file(), in.remaining() + 100.0 * columns);
        int[] lengths = new int[(int) columns];
        for (int j = 0; j < lengths.length; j++) {
            lengths[j] = in.nextInt();
        }
        List<String> columnNames = new ArrayList<>(lengths.length);
        for (int length : lengths) {
            columnNames.add(in.nextName(length));
        }
        List<String> rowNames = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        while (in.remaining() > 0) {
            String name = in.nextName(in.nextInt());
            if (in.remaining() < columns * Double.BYTES) {
                throw in.damaged("it ends within row " + (rows.size() + 1) + ", " + Names.quoted(name));
            }
            Memory.requireMatrix(in.file(), rows.size() + 1L, columns + 8);
            double[] row = new double[lengths.length];
            for (int j = 0; j < row.length; j++) {
                row[j] = in.nextDouble();
            }
            rowNames.add(name);
            rows.add(row);
        }
        if (rows.isEmpty()) {
            throw new InputException(in.file() + " has names of columns, but no rows. Check that the runs finished.");
        }
        return new NumericTable(rowNames, columnNames, Matrix.of(rows.toArray(double[][]::new)));
    }
}
