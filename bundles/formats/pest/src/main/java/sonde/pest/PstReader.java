package sonde.pest;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.api.InputException;
import sonde.api.format.ControlFile;
import sonde.text.Memory;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.TextFiles;

/** Takes a control file line by line. Sections and options that do not bear on a design are passed over. */
final class PstReader {
    private static final int BYTES_A_LINE = 200;
    private static final int MOST_WORDS = 12;
    private static final Pattern WORD = Pattern.compile("\"[^\"]++\"|'[^']++'|[^\\s\\h]++");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s|^\\+\\+)#");
    private static final Pattern FORECASTS = Pattern.compile("(?i)\\b(?:forecasts|predictions)\\s*+\\(([^)]*+)(\\)?)");
    private static final Pattern FORECAST = Pattern.compile("[^\\s,\"'()]++");

    private final Path file;
    private final Definitions definitions = new Definitions();
    private final Set<String> forecasts = new LinkedHashSet<>();
    private int line;
    private boolean started;
    private String section = "";
    private int linesInSection;

    /** What version 1 says of its own size: parameters, then observations. */
    private List<String> counts = List.of();

    PstReader(Path file) {
        this.file = file;
    }

    void accept(String raw) {
        line++;
        Matcher comment = COMMENT.matcher(raw);
        String text = (raw.contains("#") && comment.find() ? raw.substring(0, comment.start()) : raw).strip();
        List<String> words = words(text);
        if (Names.key(text).isEmpty() || words.isEmpty()) {
            return;
        }
        Memory.require(file, (double) BYTES_A_LINE * line);
        if (!started) {
            if (!Names.key(text).startsWith("pcf")) {
                throw invalid("a PEST control file starts with 'pcf', not " + Names.quoted(text)
                        + ". Check that it is the right file");
            }
            started = true;
        } else if (text.startsWith("++")) {
            options(text);
        } else if (text.startsWith("*")) {
            section = Names.key(text.substring(1));
            linesInSection = 0;
        } else {
            linesInSection++;
            content(text, words);
        }
    }

    private void content(String text, List<String> words) {
        switch (section) {
            case "control data" -> counts = linesInSection == 2 ? words : counts;
            case "control data keyword" -> {
                if (words.get(0).matches("(?i)forecasts|predictions")) {
                    addForecasts(text.substring(words.get(0).length()));
                } else {
                    options(text);
                }
            }
            case "parameter data" -> parameter(words);
            case "observation data" -> observation(words);
            case "parameter data external" -> definitions.readParameters(external(words.get(0)));
            case "observation data external" -> definitions.readObservations(external(words.get(0)));
            default -> {}
        }
    }

    private void options(String text) {
        for (Matcher option = FORECASTS.matcher(text); option.find(); ) {
            if (option.group(2).isEmpty()) {
                throw invalid("the list of forecasts has no closing bracket. Keep it on one line");
            }
            addForecasts(option.group(1));
        }
    }

    private void addForecasts(String list) {
        FORECAST.matcher(list).results().forEach(name -> forecasts.add(Names.key(name.group())));
    }

    private void parameter(List<String> words) {
        // After the parameters come pairs of a tied parameter and its parent.
        if (words.size() == 2 && definitions.isHeld(words.get(0))) {
            return;
        }
        if (words.size() < 7) {
            throw invalid("a parameter needs a name, transform, change limit, value, two bounds and a group."
                    + " The file may be truncated");
        }
        definitions.addParameter(
                words.get(0),
                words.get(1),
                number(words, 3, "value"),
                number(words, 4, "lower bound"),
                number(words, 5, "upper bound"),
                this::invalid);
    }

    private void observation(List<String> words) {
        if (words.size() < 4) {
            throw invalid("an observation needs a name, value, weight and group. The file may be truncated");
        }
        definitions.addObservation(words.get(0), number(words, 2, "weight"), this::invalid);
    }

    private double number(List<String> words, int position, String meaning) {
        double value = Numbers.parse(words.get(position)).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            throw invalid("the " + meaning + " of " + Names.quoted(words.get(0)) + " must be a finite number, but is "
                    + Names.quoted(words.get(position)));
        }
        return value;
    }

    /** The table beside the control file, which may have been written on Windows. */
    private Path external(String name) {
        try {
            Path table = file.resolveSibling(name.replace('\\', '/'));
            if (!Files.isRegularFile(table)) {
                throw invalid("the table " + Names.quoted(name) + " is not there. Keep it with the control file");
            }
            return table;
        } catch (InvalidPathException e) {
            throw invalid(Names.quoted(name) + " is not the name of a file");
        }
    }

    ControlFile result() {
        ControlFile control =
                new ControlFile(definitions.parameters(), definitions.observations(), List.copyOf(forecasts));
        checkCount(0, control.parameters().size(), "parameter");
        checkCount(1, control.observations().size(), "observation");
        return control;
    }

    private void checkCount(int position, int found, String kind) {
        if (found == 0) {
            throw new InputException(file + " has nothing under '* " + kind + " data'. It may be truncated, or not a"
                    + " PEST control file.");
        }
        // People who edit a file by hand leave the counts behind, and PEST++ lets them; only a cut file ends early.
        boolean endsHere = section.equals(kind + " data");
        if (endsHere
                && counts.size() > position
                && Numbers.parse(counts.get(position)).orElse(0) > found) {
            throw new InputException(file + " ends after " + found + " of the " + counts.get(position) + " " + kind
                    + "s that its control data count: it is truncated. Copy it again.");
        }
    }

    private static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .limit(MOST_WORDS)
                .map(MatchResult::group)
                .map(word -> isQuoted(word) ? word.substring(1, word.length() - 1) : word)
                .toList();
    }

    private static boolean isQuoted(String word) {
        return word.length() > 2 && "\"'".indexOf(word.charAt(0)) >= 0 && word.endsWith(word.substring(0, 1));
    }

    private InputException invalid(String complaint) {
        return TextFiles.invalid(file, line, complaint);
    }
}
