package sonde.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;

/** A cursor over the cells of one line. It makes no object for a plain number. */
final class Cells {
    private static final int LONGEST_PLAIN = 40;

    private final byte[] bytes;
    private final Separator separator;
    private int next;
    private int from;
    private int to;
    private boolean quoted;

    /** Whether the cell has only digits, signs, points and exponent letters. */
    private boolean plain;

    Cells(Line line, Separator separator) {
        bytes = line.bytes();
        this.separator = separator;
    }

    /** Moves to the next cell, if there is one. */
    boolean advance() {
        int i = next;
        while (i < bytes.length && (bytes[i] == ' ' || (bytes[i] == '\t' && separator != Separator.TAB))) {
            i++;
        }
        if (i > bytes.length || (i == bytes.length && separator == Separator.SPACES)) {
            return false;
        }
        from = i;
        quoted = i < bytes.length && bytes[i] == '"';
        i = quoted ? afterQuote(i + 1) : afterNumber(i);
        int numeric = i;
        while (i < bytes.length && !separator.isAt(bytes[i])) {
            i++;
        }
        next = i + 1;
        while (i > numeric && bytes[i - 1] == ' ') {
            i--;
        }
        to = i;
        plain = !quoted && to == numeric;
        return true;
    }

    private int afterNumber(int start) {
        int i = start;
        while (i < bytes.length) {
            int b = bytes[i];
            // From the minus sign to 9 come the point, the slash and the digits.
            if ((b < '-' || b > '9') && (b | 0x20) != 'e' && b != '+') {
                break;
            }
            i++;
        }
        return i;
    }

    private int afterQuote(int start) {
        for (int i = start; i < bytes.length; i++) {
            if (bytes[i] == '"' && (++i == bytes.length || bytes[i] != '"')) {
                return i;
            }
        }
        return bytes.length;
    }

    boolean isEmpty() {
        return to == from || (!plain && (quoted || bytes[from] <= ' ') && text().isEmpty());
    }

    boolean isQuoted() {
        return quoted;
    }

    /** The cell as it was meant: without quotes, spaces around it, or a guard against formulas. */
    String text() {
        String text = Names.trim(Encodings.decode(bytes, from, to));
        if (quoted && text.length() > 1 && text.endsWith("\"")) {
            text = Names.trim(text.substring(1, text.length() - 1).replace("\"\"", "\""));
        }
        return text.startsWith("'") && CsvWriter.needsGuard(text) ? text.substring(1) : text;
    }

    /** The value of a cell in the commonest forms, or NaN if it takes a closer look. */
    double quickNumber(DecimalMark mark) {
        int length = to - from;
        if (quoted || length == 0 || length > LONGEST_PLAIN) {
            return Double.NaN;
        }
        try {
            if (plain && mark == DecimalMark.POINT) {
                return JavaDoubleParser.parseDouble(bytes, from, length);
            }
            byte[] copy = Arrays.copyOfRange(bytes, from, to);
            return respell(copy, mark) ? JavaDoubleParser.parseDouble(copy) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Rewrites a decimal comma and Fortran's D, and tells whether only the characters of a number are left. */
    private static boolean respell(byte[] cell, DecimalMark mark) {
        for (int i = 0; i < cell.length; i++) {
            int b = cell[i];
            if (b == mark.symbol) {
                cell[i] = '.';
            } else if ((b | 0x20) == 'd' || (b | 0x20) == 'e') {
                cell[i] = 'e';
            } else if ((b < '0' || b > '9') && b != '-' && b != '+') {
                return false;
            }
        }
        return true;
    }
}
