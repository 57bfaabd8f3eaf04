package sonde.pestmodel;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sonde.api.model.RunFailedException;
import sonde.pest.syntax.PestLine;
import sonde.pestmodel.Instruction.Action;
import sonde.text.Names;
import sonde.text.Numbers;

/** Moves through a model's output file as instructions say, always down and to the right. */
final class OutputCursor {
    private final String file;
    private final BufferedReader lines;
    /** What {@code w} looks for. */
    private final String spaces;

    /** What stands between numbers. */
    private final String blanks;

    private final Map<String, Double> values = new LinkedHashMap<>();
    private String line = "";
    private int lineNumber;

    /** How many characters of the line are behind the cursor. */
    private int column;

    /** @param delimiters what counts as a space, beside spaces and tabs */
    OutputCursor(String file, BufferedReader lines, String delimiters) {
        this.file = file;
        this.lines = lines;
        spaces = " \t" + delimiters;
        blanks = spaces + ",";
    }

    /** @param steps the instructions of each line of an instruction file */
    Map<String, Double> follow(List<List<Instruction>> steps) throws IOException, RunFailedException {
        for (List<Instruction> step : steps) {
            int from = lineNumber + 1;
            Optional<Instruction> missed = Optional.empty();
            do {
                missed = attempt(step, missed, from);
            } while (missed.isPresent());
        }
        return values;
    }

    /**
     * Follows one line of instructions. Until a value has been read, a marker that is not found starts the line anew.
     *
     * @param sought the marker that the attempt before missed
     * @param from the line of the output after that of the step before
     * @return the marker that this attempt missed
     */
    private Optional<Instruction> attempt(List<Instruction> step, Optional<Instruction> sought, int from)
            throws IOException, RunFailedException {
        boolean read = false;
        for (int i = 0; i < step.size(); i++) {
            Instruction instruction = step.get(i);
            switch (instruction.action()) {
                case ADVANCE -> {
                    for (int left = instruction.first(); left > 0; left--) {
                        if (!nextLine()) {
                            throw sought.map(marker -> absent(marker, from))
                                    .orElseGet(() -> failure(instruction, "the file ends there"));
                        }
                    }
                }
                case PRIMARY_MARKER -> {
                    do {
                        if (!nextLine()) {
                            throw absent(sought.orElse(instruction), from);
                        }
                    } while (!pass(instruction));
                }
                case SECONDARY_MARKER -> {
                    if (!pass(instruction)) {
                        require(!read, instruction, "the marker is not on the rest of the line");
                        return Optional.of(instruction);
                    }
                }
                case WHITESPACE -> whitespace(instruction);
                case TAB -> tab(instruction);
                case FIXED -> fixed(instruction);
                case SEMI_FIXED -> semiFixed(instruction);
                case NON_FIXED -> nonFixed(instruction, Instruction.markerAfter(step, i));
            }
            read |= instruction.isValue();
        }
        return Optional.empty();
    }

    private boolean nextLine() throws IOException {
        String next = lines.readLine();
        if (next != null) {
            line = next;
            lineNumber++;
            column = 0;
        }
        return next != null;
    }

    private RunFailedException absent(Instruction marker, int from) {
        String where = marker.action() == Action.PRIMARY_MARKER ? "" : " that the instructions before it lead to,";
        return new RunFailedException(
                origin(marker) + " is on no line of " + file + where + " from line " + from + " on");
    }

    private boolean pass(Instruction marker) {
        int found = line.indexOf(marker.text(), column);
        if (found >= 0) {
            column = found + marker.text().length();
        }
        return found >= 0;
    }

    /** A comma is no space. Only on a line without any, where PEST++ would stop, does it serve for one. */
    private void whitespace(Instruction instruction) throws RunFailedException {
        int next = wordStart(wordEnd(column, spaces), spaces);
        int afterComma = wordStart(wordEnd(column, blanks), blanks);
        if (next == line.length() && wordStart(wordEnd(wordStart(0, spaces), spaces), spaces) == next) {
            next = afterComma;
        }
        require(
                next < line.length(),
                instruction,
                "the line ends too soon"
                        + (afterComma < next ? ". To have w stop at commas, add ++additional_ins_delimiters(,)" : ""));
        column = next;
    }

    private void tab(Instruction instruction) throws RunFailedException {
        require(instruction.first() <= line.length(), instruction, "the line ends too soon");
        require(instruction.first() >= column, instruction, "that column has been passed already");
        column = instruction.first();
    }

    private void fixed(Instruction instruction) throws RunFailedException {
        require(instruction.first() <= line.length(), instruction, "the line ends too soon");
        take(instruction, instruction.first() - 1, Math.min(instruction.last(), line.length()));
    }

    private void semiFixed(Instruction instruction) throws RunFailedException {
        int start = wordStart(Math.max(instruction.first() - 1, column), blanks);
        require(start < Math.min(instruction.last(), line.length()), instruction, "those columns hold nothing new");
        while (start > column && blanks.indexOf(line.charAt(start - 1)) < 0) {
            start--;
        }
        take(instruction, start, wordEnd(start, blanks));
    }

    /** The value is a whole word, as in PEST++. Where that cannot be, it ends at the marker after it, as in PEST. */
    private void nonFixed(Instruction instruction, Optional<String> marker) throws RunFailedException {
        int start = wordStart(column, blanks);
        require(start < line.length(), instruction, "the line ends too soon");
        int end = wordEnd(start, blanks);
        int found = marker.map(text -> line.indexOf(text, start + 1)).orElse(-1);
        boolean whole = found < 0
                || found >= end
                || (line.indexOf(marker.orElseThrow(), end) >= 0
                        && (!instruction.isObservation()
                                || Numbers.parse(line.substring(start, end)).isPresent()));
        take(instruction, start, whole ? end : found);
    }

    private void take(Instruction instruction, int start, int end) throws RunFailedException {
        column = end;
        if (instruction.isObservation()) {
            String text = line.substring(start, end).strip();
            double value = Numbers.parse(text).orElse(Double.NaN);
            if (!Double.isFinite(value)) {
                throw failure(instruction, Names.quoted(ByteText.decoded(text)) + " is no finite number");
            }
            values.put(instruction.text(), value);
        }
    }

    private int wordStart(int from, String between) {
        int at = from;
        while (at < line.length() && between.indexOf(line.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private int wordEnd(int from, String between) {
        int at = from;
        while (at < line.length() && between.indexOf(line.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private void require(boolean holds, Instruction instruction, String otherwise) throws RunFailedException {
        if (!holds) {
            throw failure(instruction, otherwise);
        }
    }

    private RunFailedException failure(Instruction instruction, String why) {
        return new RunFailedException(origin(instruction) + " failed on line " + lineNumber + " of " + file + ", "
                + Names.quoted(ByteText.decoded(line).strip()) + ": " + why);
    }

    private static String origin(Instruction instruction) {
        PestLine source = instruction.source();
        return source.file() + ", line " + source.number() + ": " + Names.quoted(ByteText.decoded(source.text()));
    }
}
