package sonde.workflow.design;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.engine.problem.Sensors;
import sonde.study.Inputs;
import sonde.study.MissingOptionException;
import sonde.study.place.PlacedNames;
import sonde.study.table.Globs;
import sonde.study.table.NameIndex;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.table.TableColumns;
import sonde.text.table.TableSource;
import sonde.text.table.TextTable;
import sonde.workflow.keys.GivenKeys;
import sonde.workflow.output.ResultFiles;

/** Reads {@code --design}: names and globs, or a table of them. */
public final class GivenDesigns {
    private static final String KEY = "design";
    private static final String COLUMN = "sensor";

    private final Settings study;
    private final Inputs inputs;
    private final Monitor monitor;
    private final Sensors sensors;
    private final NameIndex names;

    /**
     * A design whose existing sensors come first, whether the user listed them or not.
     *
     * @param file the table that it was read from, if that is all of it
     */
    public record Given(String name, int[] sensors, Optional<Path> file) {}

    public GivenDesigns(StudyFiles files, Sensors sensors) {
        this.study = files.study();
        this.inputs = files.inputs();
        this.monitor = files.monitor();
        this.sensors = sensors;
        this.names = NameIndex.of(sensors.sites().stream().map(Site::name).toList(), "The study", "sensors");
    }

    public static List<String> items(Settings settings) {
        return List.of(settings.as(GivenKeys.class).design());
    }

    /** All the items as one design. */
    public Given together() {
        Given design = read(KEY, items(study));
        if (design.sensors().length == 0) {
            throw new MissingOptionException(
                    "Which sensors? Give --design A,B,C, or --design FILE with a column 'sensor'.");
        }
        return design;
    }

    /** Each item as a design of its own. Files are named by as much of their paths as tells them apart. */
    public List<Given> apart() {
        List<String> items = items(study);
        List<String> labels = items.stream()
                .map(item -> file(study, item).map(GivenDesigns::label).orElse(item))
                .toList();
        List<Given> designs = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String label = Collections.frequency(labels, labels.get(i)) == 1 ? labels.get(i) : items.get(i);
            designs.add(read(label, List.of(items.get(i))));
        }
        return designs;
    }

    private static String label(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        Path folder = file.normalize().getParent();
        return stem.equals(KEY) && folder != null && folder.getFileName() != null
                ? folder.getFileName().toString()
                : stem;
    }

    private Given read(String label, List<String> items) {
        Set<Integer> design = new LinkedHashSet<>();
        for (String item : items) {
            int before = design.size();
            Optional<Path> file = file(study, item);
            if (file.isPresent()) {
                addTable(inputs.add(file.get()), design);
            } else {
                Globs.patterns(Settings.EMPTY.with(KEY, item), KEY).forEach(pattern -> addPattern(pattern, design));
            }
            if (design.size() == before) {
                throw study.invalid(KEY, "has " + Names.quoted(item) + ", which adds no sensor");
            }
        }
        IntStream existing = IntStream.range(0, sensors.count())
                .filter(i -> sensors.sites().get(i).status() == Site.Status.EXISTING);
        return new Given(
                label,
                IntStream.concat(existing, design.stream().mapToInt(i -> i))
                        .distinct()
                        .toArray(),
                items.size() == 1 ? file(study, items.get(0)) : Optional.empty());
    }

    private void addPattern(String pattern, Set<Integer> design) {
        int[] matches = names.matching(pattern);
        if (matches.length == 0) {
            throw Globs.unmatched(study, KEY, pattern, "sensor and no file", names.hint(pattern));
        }
        if (!design.addAll(Arrays.stream(matches).boxed().toList())) {
            throw study.invalid(KEY, "has " + Names.quoted(pattern) + " twice. A sensor can be placed once");
        }
    }

    private void addTable(Path file, Set<Integer> design) {
        TextTable table = TextTable.read(file, KEY, List.of(COLUMN, "name"));
        String column = table.column(COLUMN, "name").orElse(COLUMN);
        if (!table.has(column) && table.has(TableColumns.of(table).x())) {
            table = new PlacedNames(
                            names,
                            i -> sensors.sites().get(i).place(),
                            sensors.map().geographic())
                    .named(table, column, monitor);
        }
        for (TextTable.Row row : table.require(column).rows()) {
            String name = row.text(column);
            int sensor = names.find(name);
            if (sensor < 0) {
                throw row.invalid(column, Names.quoted(name) + " is not a candidate. " + names.hint(name));
            } else if (!design.add(sensor)) {
                throw row.invalid(column, Names.quoted(name) + " is listed twice. A sensor can be placed once");
            }
        }
    }

    /** The file that an item names: itself, or the design.csv in a folder of results. */
    private static Optional<Path> file(Settings settings, String item) {
        try {
            Path path = requireNonNull(settings.values().get(KEY))
                    .folder()
                    .resolve(item)
                    .toAbsolutePath();
            return Optional.of(Files.isDirectory(path) ? path.resolve(ResultFiles.DESIGN) : path)
                    .filter(found ->
                            Files.isRegularFile(TableSource.of(found, "").file()));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The study in a form that finds the same files from any folder. */
    public static Settings withAbsolutePaths(Settings settings) {
        if (!settings.has(KEY)) {
            return settings;
        }
        return settings.with(
                KEY,
                items(settings).stream()
                        .map(item -> file(settings, item).map(Path::toString).orElse(item))
                        .toArray(String[]::new));
    }
}
