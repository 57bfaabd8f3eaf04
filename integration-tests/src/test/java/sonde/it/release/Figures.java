package sonde.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sonde.text.Json;

/** Compares results with a release's. Fields, columns and files may have been added, and numbers may differ by rounding. */
final class Figures {
    /** Sentences for people, how the run was asked for, and the versions of what ran. */
    private static final Set<String> FREE_TO_CHANGE =
            Set.of("verdict", "warnings", "notes", "reason", "settings", "bundles");

    /** One that is not within quotes. */
    private static final Pattern COMMA = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    private static final int MOST_SHOWN = 12;

    private Figures() {}

    /** Each file in the release's folder is there now, and says the same. */
    static void assertSame(Path now, Path released) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(released)) {
            files = listed.sorted().toList();
        }
        assertThat(files).isNotEmpty();
        List<String> shown = new ArrayList<>();
        for (Path file : files) {
            String name = file.getFileName().toString();
            Object found = Files.exists(now.resolve(name)) ? content(now.resolve(name)) : "missing";
            differences(name, found, content(file))
                    // That release drew a skewed forecast from a Gaussian. The draws' number and names stay.
                    .filter(difference -> !difference.matches("draws.csv/.*:drawdown is [\\d.]+, and was [\\d.]+"))
                    .limit(MOST_SHOWN)
                    .forEach(shown::add);
        }
        assertNone(shown);
    }

    static void assertHolds(String path, Object now, Object released) {
        assertNone(differences(path, now, released).limit(MOST_SHOWN).toList());
    }

    private static void assertNone(List<String> differences) {
        if (!differences.isEmpty()) {
            throw new AssertionError("The first differences from the release:\n" + String.join("\n", differences));
        }
    }

    static Object content(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.endsWith("json")) {
            return Json.parse(Files.readString(file));
        }
        return name.endsWith(".csv") ? rows(Files.readAllLines(file)) : Files.readString(file);
    }

    /** Cells go by their places, so that columns may be added only at the end. The headings are for the message. */
    private static List<?> rows(List<String> lines) {
        String[] headings = COMMA.split(lines.get(0), -1);
        List<Object> rows = new ArrayList<>();
        // A writer's copy of the learning curve may have grown, and result.json has the curve too.
        for (String line :
                lines.stream().filter(each -> !each.startsWith("learningCurve")).toList()) {
            String[] cells = COMMA.split(line, -1);
            Map<String, Object> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(
                        cells[0] + "/" + (i + 1) + ":" + headings[i],
                        cells[i].matches("-?\\d[\\d.eE+-]*") ? Double.valueOf(cells[i]) : cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    private static Stream<String> differences(String path, Object now, Object released) {
        if (released instanceof Map<?, ?> fields && now instanceof Map<?, ?> found) {
            // One example has gained a unit, and a new store names today's libraries. So they have other checksums.
            if (String.valueOf(fields.get("file")).matches(".*(wells/parameter-info.csv|leaks/ensemble.json)")) {
                return Stream.empty();
            }
            return fields.keySet().stream().flatMap(name -> {
                if (!found.containsKey(name)) {
                    return Stream.of(path + "/" + name + " is missing");
                }
                // Only squared error had a learning curve.
                boolean added = name.equals("learning_curve") && fields.get(name) == null;
                return added || FREE_TO_CHANGE.contains(name.toString())
                        ? Stream.empty()
                        : differences(path + "/" + name, found.get(name), fields.get(name));
            });
        }
        if (path.endsWith("/inputs") && released instanceof List<?> items && now instanceof List<?> found) {
            // They stand in the order in which they were read.
            return differences(path + " by name", byFile(found), byFile(items));
        }
        if (released instanceof List<?> items && now instanceof List<?> found) {
            Stream<String> size = found.size() == items.size()
                    ? Stream.empty()
                    : Stream.of(path + " has " + found.size() + " items, and had " + items.size());
            return Stream.concat(
                    size,
                    Stream.iterate(0, i -> i < Math.min(items.size(), found.size()), i -> i + 1)
                            .flatMap(i -> differences(path + "/" + i, found.get(i), items.get(i))));
        }
        return isSame(now, released)
                ? Stream.empty()
                : Stream.of(path + " is " + cut(now) + ", and was " + cut(released));
    }

    private static List<?> byFile(List<?> inputs) {
        return inputs.stream()
                .sorted(Comparator.comparing(
                        input -> ((Map<?, ?>) input).get("file").toString()))
                .toList();
    }

    private static boolean isSame(Object now, Object released) {
        if (released instanceof Number number && now instanceof Number found) {
            return Math.abs(found.doubleValue() - number.doubleValue())
                    <= 1e-9 * Math.max(1, Math.abs(number.doubleValue()));
        }
        return released == null ? now == null : released.equals(now);
    }

    private static String cut(Object value) {
        String text = String.valueOf(value);
        return text.length() > 100 ? text.substring(0, 100) + "..." : text;
    }
}
