package sonde.tsunami.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a grid file, cut into words. Blank lines and comments are left out. */
final class GridLines {
    /** A word and one or two numbers with decimal commas, in either order. */
    private static final Pattern LABEL_WITH_DECIMAL_COMMA = Pattern.compile(
            "\\W*+(?:[a-z_]++(?:\"?[\\s;=:]|\"?,\")\\W*+\\d++,\\d|\\d++,\\d\\S*+\\s(?:\\W*+\\d++,\\d\\S*+\\s)?\\W*+[a-z])",
            Pattern.CASE_INSENSITIVE);

    private static final int LONGEST_HEADER_LINE = 200;

    private final BufferedReader reader;
    private String text = "";
    private long number;
    private boolean decimalCommas;

    GridLines(BufferedReader reader) {
        this.reader = reader;
    }

    /** Moves to the next line that holds a word, and says whether there was one. */
    boolean next() throws IOException {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            number++;
            text = line;
            if (line.chars().anyMatch(c -> !isSeparator((char) c)) && !isComment()) {
                return true;
            }
        }
        text = "";
        return false;
    }

    private boolean isComment() {
        String start = text.stripLeading();
        return start.startsWith("# ") || start.startsWith("##") || start.equals("#");
    }

    /** The line's number in the file, from 1. */
    long number() {
        return number;
    }

    /**
     * Reads commas between digits as decimal marks from here on, if this line of the header has one. ArcGIS writes
     * them in many countries. Only the header can tell: among values, {@code 1,839} might as well be two, or thousands.
     */
    void learnDecimalMark() {
        decimalCommas |= text.length() < LONGEST_HEADER_LINE
                && LABEL_WITH_DECIMAL_COMMA.matcher(text).lookingAt();
    }

    boolean hasSeparatingComma() {
        return !decimalCommas && text.indexOf(',') >= 0;
    }

    /** Whether the line has a point where decimals follow commas, so that it may mark thousands. */
    boolean hasStrayPoint() {
        return decimalCommas && text.indexOf('.') >= 0;
    }

    /** The first words of the line, no more than {@code limit}. */
    List<String> words(int limit) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length() && words.size() < limit; i++) {
            if (i == text.length() || (isSeparator(text.charAt(i)) && !isDecimalComma(i))) {
                if (i > start) {
                    words.add(text.substring(start, i).replace(',', '.'));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private boolean isDecimalComma(int i) {
        return decimalCommas
                && text.charAt(i) == ','
                && i > 0
                && i + 1 < text.length()
                && Character.isDigit(text.charAt(i - 1))
                && Character.isDigit(text.charAt(i + 1));
    }

    private static boolean isSeparator(char c) {
        return c <= ' ' || ",;\"=:|".indexOf(c) >= 0 || (c > '~' && Character.isSpaceChar(c));
    }
}
