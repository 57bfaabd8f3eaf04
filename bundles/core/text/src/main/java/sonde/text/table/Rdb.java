package sonde.text.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.text.Line;
import sonde.text.Names;
import sonde.text.TextFiles;

/**
 * The tab-separated files of the US Geological Survey, as the lines of one plain table. Under a header they have a line
 * of formats, such as {@code 5s 14n}. Each site may have a header of its own, with other columns.
 */
final class Rdb {
    private static final Pattern FORMATS = Pattern.compile("(?i)(?:\\d{1,4}[sdn]\\t)++\\d{1,4}[sdn]\\s*+");

    /** A column's name starts with the number of its series, which differs from site to site. */
    private static final Pattern SERIES = Pattern.compile("^\\d+_(?=\\d{5}(?:_\\d{5})?(?:_cd)?$)");

    /** A number's place may hold the reason why there is none, such as Ice, Eqp or Ssn. */
    private static final Pattern REASON = Pattern.compile("(?i)(?!inf|nan)[a-z]{2,4}");

    /** Where each cell of a site's lines goes, and whether it is a number. */
    private record Block(int[] columns, List<String> formats) {}

    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** By the line of their header. */
    private final Map<Integer, Block> blocks = new HashMap<>();

    private final Map<String, Long> reasons = new TreeMap<>();

    static boolean recognizes(Sheet sheet) {
        return sheet.sample().size() > 1 && isFormats(sheet.sample().get(1));
    }

    /** A column's name without the number of its series. */
    static String plainName(String name) {
        return SERIES.matcher(name).replaceFirst("");
    }

    private static boolean isFormats(Line line) {
        return line.bytes().length > 1
                && Character.isDigit(line.bytes()[0])
                && FORMATS.matcher(line.text()).matches();
    }

    /** Reads the sheet for its headers. */
    Rdb(Sheet sheet) {
        Iterator<Line> sampled = sheet.sample().iterator();
        Line above = null;
        for (Line line = sheet.next(sampled); line != null; above = line, line = sheet.next(sampled)) {
            if (above != null && isFormats(line)) {
                List<String> names = new ArrayList<>();
                // A site may have two series of one quantity.
                Separator.TAB
                        .split(above)
                        .forEach(name -> names.add(names.contains(plainName(name)) ? name : plainName(name)));
                int[] places = names.stream()
                        .mapToInt(name -> columns.computeIfAbsent(name, any -> columns.size()))
                        .toArray();
                blocks.put(above.number(), new Block(places, Separator.TAB.split(line)));
            }
        }
    }

    /** The lines of the same sheet, opened anew, under one header. */
    Supplier<@Nullable Line> lines(Sheet sheet) {
        Iterator<Line> sampled = sheet.sample().iterator();
        return new Supplier<>() {
            private @Nullable Block block;

            @Override
            public @Nullable Line get() {
                for (Line line = sheet.next(sampled); line != null; line = sheet.next(sampled)) {
                    Block current = block;
                    block = blocks.getOrDefault(line.number(), current);
                    if (current == null) {
                        return joined(line, List.copyOf(columns.keySet()));
                    } else if (!blocks.containsKey(line.number()) && !isFormats(line)) {
                        return placed(sheet, line, current);
                    }
                }
                return null;
            }
        };
    }

    private Line placed(Sheet sheet, Line line, Block block) {
        List<String> cells = Separator.TAB.split(line);
        if (cells.size() > block.columns().length) {
            throw TextFiles.invalid(
                    sheet.file(),
                    line.number(),
                    "found " + cells.size() + " cells under a header of " + block.columns().length);
        }
        String[] placed = new String[columns.size()];
        Arrays.fill(placed, "");
        for (int j = 0; j < cells.size(); j++) {
            boolean numeric =
                    j < block.formats().size() && block.formats().get(j).matches("\\d+[nN]");
            if (numeric && REASON.matcher(cells.get(j)).matches()) {
                reasons.merge(cells.get(j), 1L, Long::sum);
            } else {
                placed[block.columns()[j]] = cells.get(j);
            }
        }
        return joined(line, List.of(placed));
    }

    private static Line joined(Line line, List<String> cells) {
        return new Line(line.number(), String.join("\t", cells).getBytes(StandardCharsets.UTF_8));
    }

    /** Tells of the words that stood for numbers. */
    void report(Sheet sheet, Monitor monitor) {
        if (!reasons.isEmpty()) {
            monitor.note("In " + sheet.file() + ", words in the place of a value are gaps: "
                    + reasons.entrySet().stream()
                            .limit(8)
                            .map(word -> String.format(
                                    Locale.ROOT, "%,d of %s", word.getValue(), Names.quoted(word.getKey())))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }
}
