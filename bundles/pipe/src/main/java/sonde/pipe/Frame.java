package sonde.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import sonde.api.Monitor;
import sonde.machine.Memory;

/**
 * A DataFrame as Python saves it: the mark, the length of a JSON header, the header, and then the numbers row by row.
 *
 * @param numbers of the columns that hold no text
 */
record Frame(List<Column> columns, double[][] numbers) {
    static final String MARK = "Sonde frame 1\n";

    /** The header has a letter for each column. */
    enum Type {
        TEXT,
        WHOLE,
        REAL
    }

    /** @param position in a row of the numbers, for a column that has no texts */
    record Column(String name, Type type, List<String> texts, int position) {}

    static Frame read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
            in.skipNBytes(MARK.length());
            Message header = Message.parse(new String(in.readNBytes(in.readInt()), UTF_8));
            String letters = header.text("types");
            List<Column> columns = new ArrayList<>();
            int width = 0;
            for (String name : header.texts("names")) {
                int j = columns.size();
                Type type = letters.charAt(j) == 't' ? Type.TEXT : letters.charAt(j) == 'w' ? Type.WHOLE : Type.REAL;
                columns.add(
                        type == Type.TEXT
                                ? new Column(name, type, header.part("texts").texts(Integer.toString(j)), -1)
                                : new Column(name, type, List.of(), width++));
            }
            int rows = Integer.parseInt(header.text("rows"));
            Memory.requireMatrix(file, rows, width);
            double[][] numbers = new double[rows][width];
            ByteBuffer bytes = ByteBuffer.allocate(width * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (double[] row : numbers) {
                in.readFully(bytes.array());
                bytes.asDoubleBuffer().get(row);
            }
            return new Frame(columns, numbers);
        }
    }

    int rows() {
        return numbers.length;
    }

    /** Writes the first rows of the first columns as pandas would. */
    void writeText(Path file, int rows, int width) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = -1; i < rows; i++) {
                Monitor.checkCancelled();
                StringJoiner line = new StringJoiner(",", "", "\n");
                for (Column column : columns.subList(0, width)) {
                    line.add(i < 0 ? quoted(column.name()) : cell(i, column));
                }
                out.write(line.toString());
            }
        }
    }

    private String cell(int row, Column column) {
        if (column.type() == Type.TEXT) {
            return quoted(column.texts().get(row));
        }
        double value = numbers[row][column.position()];
        return column.type() == Type.WHOLE && !Double.isNaN(value)
                ? Long.toString((long) value)
                : Double.toString(value).replace("Infinity", "inf");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
