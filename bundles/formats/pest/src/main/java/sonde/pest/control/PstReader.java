package sonde.pest.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.machine.Memory;
import sonde.pest.syntax.PestLine;
import sonde.text.Names;
import sonde.text.Numbers;

/** Takes a control file line by line. The sections that only some commands need are kept as lines, to be read then. */
final class PstReader {
    private static final int BYTES_A_LINE = 400;
    private static final Set<String> WITH_NAMES = Set.of("parameter data", "observation data", "observation groups");

    /** Each of these finds a comment's mark, or else a piece of text in which the mark means nothing. */
    private static final Pattern ELSEWHERE = Pattern.compile("\"[^\"]*+\"|(?<!\\S)'[^']*+'|#");

    private static final Pattern IN_OPTIONS = Pattern.compile("\\([^()]*+\\)|#");
    private static final Pattern AMONG_NAMES =
            Pattern.compile("\"[^\"]*+\"|(?<!\\S)'[^']*+'|^\\h*+[^\\s#]\\S*+|(?<!\\S)\\p{L}[^\\s#]*+#\\w\\S*+|#");

    private final Path file;
    private final Definitions definitions = new Definitions();
    private final Misspellings slips = new Misspellings();
    private final PestOptions options = new PestOptions(slips);
    private final Map<String, List<PestLine>> sections = new HashMap<>();
    private final List<Path> tables = new ArrayList<>();
    private boolean started;
    private String section = "";

    /** That of the section, until it proves to have content. */
    private @Nullable PestLine heading;

    private PstReader(Path file) {
        this.file = file;
    }

    static PestCase read(Path file) {
        PstReader reader = new PstReader(file);
        PestLine.forEach(file, reader::accept);
        return reader.result();
    }

    private void accept(PestLine raw) {
        PestLine line = raw.with(uncommented(raw.text()).strip());
        String text = line.text();
        if (Names.key(text).isEmpty() || line.words().isEmpty()) {
            return;
        }
        Memory.require(file, (double) BYTES_A_LINE * line.number());
        if (!started) {
            if (!Names.key(text).startsWith("pcf")) {
                throw line.invalid("a PEST control file starts with 'pcf', not " + Names.quoted(text)
                        + ". Check that it is the right file");
            }
            started = true;
        } else if (text.startsWith("++")) {
            options.addOptions(line);
        } else if (text.startsWith("*")) {
            section = Names.key(text.substring(1));
            heading = line;
        } else {
            content(line);
        }
    }

    /** A {@code #} starts a comment anywhere but within quotes, an option's brackets or a name such as well#2. */
    private String uncommented(String text) {
        if (text.indexOf('#') < 0) {
            return text;
        }
        boolean isOption = text.strip().startsWith("++");
        boolean hasNames =
                WITH_NAMES.contains(section) && !isOption && !text.strip().startsWith("*");
        for (Matcher piece = (isOption ? IN_OPTIONS : hasNames ? AMONG_NAMES : ELSEWHERE).matcher(text);
                piece.find(); ) {
            if (piece.group().equals("#")) {
                return text.substring(0, piece.start());
            }
        }
        return text;
    }

    private void content(PestLine line) {
        if (heading != null) {
            slips.checkSection(heading, section);
            heading = null;
        }
        switch (section) {
            case "control data keyword" -> options.addKeyword(line);
            case "parameter data" -> definitions.addParameter(line);
            case "observation data" -> definitions.addObservation(line);
            case "parameter data external" -> definitions.readParameters(line, this::opened);
            case "observation data external" -> definitions.readObservations(line, this::opened);
            default ->
                sections.computeIfAbsent(section, name -> new ArrayList<>()).add(line);
        }
    }

    private void opened(Path table, List<String> header) {
        tables.add(table);
        slips.checkColumns(table, header);
    }

    private PestCase result() {
        List<PestLine> control = sections.getOrDefault("control data", List.of());
        List<String> counts = control.size() > 1 ? control.get(1).words() : List.of();
        checkCount(counts, 0, definitions.parameters().size(), "parameter");
        checkCount(counts, 1, definitions.observations().size(), "observation");
        if (control.size() > 2 && control.get(2).words().stream().anyMatch("nopoint"::equalsIgnoreCase)) {
            options.add("dpoint", control.get(2).with("nopoint"));
        }
        if (options.flag("tie_by_group").orElse(false)) {
            definitions.tieByGroup();
        }
        return new PestCase(file, definitions, options, sections, tables, slips.warnings());
    }

    private void checkCount(List<String> counts, int position, int found, String kind) {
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
}
