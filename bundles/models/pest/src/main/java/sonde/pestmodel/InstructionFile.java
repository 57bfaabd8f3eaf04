package sonde.pestmodel;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.model.RunFailedException;
import sonde.pest.syntax.PestLine;
import sonde.pestmodel.Instruction.Action;
import sonde.text.Names;

/** How to find the observations in one of a model's output files. */
public final class InstructionFile {
    private static final Pattern COUNTED = Pattern.compile("(?i)([lt])(\\d{1,9})");
    private static final Pattern NON_FIXED = Pattern.compile("!([^!]++)!");
    private static final Pattern COLUMNS = Pattern.compile("(?:\\[([^]]++)]|\\(([^)]++)\\))(\\d{1,9}):(\\d{1,9})");

    /** The instructions of each line, with those of the lines that continue it. */
    private final List<List<Instruction>> steps;

    private InstructionFile(List<List<Instruction>> steps) {
        this.steps = steps;
    }

    public static InstructionFile read(Path file) {
        List<PestLine> lines = ByteText.lines(file);
        char delimiter = ByteText.delimiter(lines.get(0), "pif", "![]():&");
        List<List<Instruction>> steps = new ArrayList<>();
        for (PestLine line : lines.subList(1, lines.size())) {
            List<String> items = items(line, delimiter);
            boolean continues = !items.isEmpty() && items.get(0).equals("&") && !steps.isEmpty();
            for (int i = continues ? 1 : 0; i < items.size(); i++) {
                Instruction next = parse(line.with(items.get(i)), delimiter, i);
                if (i == 0 && next.action() != Action.ADVANCE && next.action() != Action.PRIMARY_MARKER) {
                    throw line.invalid("a line must start with a marker, with l and a number of lines, or with &");
                }
                if (i == 0) {
                    steps.add(new ArrayList<>());
                }
                steps.get(steps.size() - 1).add(next);
            }
        }
        return new InstructionFile(steps);
    }

    /** The words of a line, where a marker is one word whatever it holds. */
    private static List<String> items(PestLine line, char delimiter) {
        String text = line.text();
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start + 1;
            if (text.charAt(start) == delimiter) {
                end = text.indexOf(delimiter, end) + 1;
                if (end <= start + 2) {
                    throw line.invalid(
                            "the marker in column " + (start + 1) + " is empty, or has no " + delimiter + " to end it");
                }
                items.add(text.substring(start, end));
            } else if (text.charAt(start) > ' ') {
                while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != delimiter) {
                    end++;
                }
                items.add(text.substring(start, end));
            }
            start = end;
        }
        return items;
    }

    private static Instruction parse(PestLine item, char delimiter, int position) {
        String text = item.text();
        if (text.charAt(0) == delimiter) {
            Action action = position == 0 ? Action.PRIMARY_MARKER : Action.SECONDARY_MARKER;
            return new Instruction(action, text.substring(1, text.length() - 1), 0, 0, item);
        }
        if (text.equalsIgnoreCase("w")) {
            return new Instruction(Action.WHITESPACE, "", 0, 0, item);
        }
        Matcher counted = COUNTED.matcher(text);
        if (counted.matches() && Integer.parseInt(counted.group(2)) > 0) {
            Action action = counted.group(1).equalsIgnoreCase("l") ? Action.ADVANCE : Action.TAB;
            return new Instruction(action, "", Integer.parseInt(counted.group(2)), 0, item);
        }
        Matcher free = NON_FIXED.matcher(text);
        if (free.matches()) {
            return new Instruction(Action.NON_FIXED, name(free.group(1)), 0, 0, item);
        }
        Matcher columns = COLUMNS.matcher(text);
        if (!columns.matches()) {
            throw item.invalid(Names.quoted(ByteText.decoded(text)) + " is no instruction. They look like l2, w, t10, "
                    + delimiter + "text" + delimiter + ", !name!, [name]5:12 and (name)5:12");
        }
        int first = Integer.parseInt(columns.group(3));
        int last = Integer.parseInt(columns.group(4));
        if (first < 1 || last < first) {
            throw item.invalid("the columns of " + Names.quoted(ByteText.decoded(text)) + " must rise, from 1");
        }
        return columns.group(1) == null
                ? new Instruction(Action.SEMI_FIXED, name(columns.group(2)), first, last, item)
                : new Instruction(Action.FIXED, name(columns.group(1)), first, last, item);
    }

    private static String name(String bytes) {
        return Names.key(ByteText.decoded(bytes));
    }

    /** Those that read an observation. */
    List<Instruction> observations() {
        return steps.stream()
                .flatMap(List::stream)
                .filter(Instruction::isObservation)
                .toList();
    }

    /** Whether release 1.1.0 could have read other numbers: its w stopped at commas, and any value at a marker. */
    boolean wasReadOtherwise() {
        return steps.stream()
                .anyMatch(step -> IntStream.range(0, step.size())
                        .anyMatch(i -> step.get(i).action() == Action.WHITESPACE
                                || (step.get(i).action() == Action.NON_FIXED
                                        && Instruction.markerAfter(step, i)
                                                .filter(marker -> " \t,".indexOf(marker.charAt(0)) < 0)
                                                .isPresent())));
    }

    /**
     * The observations in an output file, by name.
     *
     * @param delimiters what stands between values, beside spaces, tabs and commas
     * @throws RunFailedException naming the instruction that failed, and the line of the output where it did
     */
    public Map<String, Double> apply(Path output, String delimiters) throws RunFailedException {
        String name = String.valueOf(output.getFileName());
        if (!Files.isRegularFile(output)) {
            throw new RunFailedException("the program wrote no " + name);
        }
        try (BufferedReader lines = ByteText.reader(output)) {
            return new OutputCursor(name, lines, delimiters).follow(steps);
        } catch (IOException | InputException e) {
            throw new RunFailedException(name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
