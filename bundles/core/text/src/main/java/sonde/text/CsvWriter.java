package sonde.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Writes CSV that is safe to open in a spreadsheet. Text that would be taken for a formula gets an apostrophe in
 * front, which Sonde's readers take off again, and a control character other than a line end becomes a space. A failure to write is an {@link UncheckedIOException}.
 */
public final class CsvWriter {
    private static final double LARGEST_WHOLE = 1e15;

    private final Writer out;
    private boolean inRow;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    public CsvWriter text(String text) {
        String plain = Display.plainLines(text);
        return verbatim(needsGuard(plain) ? "'" + plain : plain);
    }

    /** Text with no apostrophe put in front, for a file that a program reads. */
    public CsvWriter verbatim(String cell) {
        boolean bare = !cell.startsWith("#");
        for (int i = 0; i < cell.length() && bare; i++) {
            char c = cell.charAt(i);
            bare = c > ' ' && c != ',' && c != ';' && c != '|' && c != '"';
        }
        return cell(bare ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }

    /** Writes the fewest digits that read back as the same value. */
    public CsvWriter number(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
        return cell(whole ? Long.toString((long) value) : Digits.of(value));
    }

    /** An empty cell for NaN. */
    public CsvWriter numberIfAny(double value) {
        return Double.isNaN(value) ? text("") : number(value);
    }

    public CsvWriter endRow() {
        write("\n");
        inRow = false;
        return this;
    }

    /** Apostrophes before the sign count too, so that taking one off always undoes putting one on. */
    public static boolean needsGuard(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) <= ' ')) {
            i++;
        }
        return i < text.length() && "=+-@".indexOf(text.charAt(i)) >= 0;
    }

    private CsvWriter cell(String cell) {
        if (inRow) {
            write(",");
        }
        write(cell);
        inRow = true;
        return this;
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
