package sonde.workflow.design;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.format.TableRequest.RowKind;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Measurements;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;
import sonde.study.place.PlacedNames;
import sonde.study.table.MissingValues;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.OtherFormats;
import sonde.text.Phrases;
import sonde.text.table.CellReader;
import sonde.text.table.TableColumns;
import sonde.text.table.TextTable;
import sonde.workflow.problem.Source;

/** Reads {@code --data}: a list of observation and value, or a table with a row for each case. */
public final class MeasurementFile {
    private static final String KEY = "data";
    private static final String NAME = "observation";
    private static final String VALUE = "value";
    private static final String NOISE = "noise";
    private static final String CASE = "case";

    private static final double LEAST_NOISE = 1e-150;

    private final StudyFiles files;
    private final Source source;
    private final Sensors sensors;
    private final List<String> order;
    private final NameIndex names;
    private final PlacedNames placed;
    private final MissingValues missing;
    private final @Nullable Ensemble known;
    private final List<Double> markers = new ArrayList<>();
    private final List<String> marked = new ArrayList<>();
    private final Map<Integer, SortedMap<Integer, MeasuredReading>> bySensor = new LinkedHashMap<>();

    /** One reading's value in each case, and its noise or NaN. */
    private record MeasuredReading(int reading, double[] values, double noise) {}

    private MeasurementFile(
            StudyFiles files,
            Source source,
            Sensors sensors,
            Sensors all,
            List<String> order,
            @Nullable Ensemble known) {
        placed = new PlacedNames(
                NameIndex.of(all.readingNames(), "The study", "observations"),
                reading -> all.sites().get(all.sensorOf(reading)).place(),
                all.map().geographic());
        this.order = order;
        this.known = known;
        this.source = source;
        this.files = files;
        this.sensors = sensors;
        this.names = NameIndex.of(sensors.readingNames(), "The study", "observations");
        this.missing = MissingValues.of(files.study());
    }

    /** Whether {@code --design} picks the sensors to use. */
    public static boolean isNarrowedToDesign(Source source, Settings study) {
        return source.measuresAll() && study.has("design");
    }

    /**
     * Reads the file, which the study must name.
     *
     * @param all among which a place means the nearest, though only {@code sensors} are used
     * @param order a design's readings, which a table of as many nameless columns holds; or none
     * @param known shows what is usual for each reading
     */
    public static Measurements read(
            StudyFiles files,
            Source source,
            Sensors sensors,
            Sensors all,
            List<String> order,
            @Nullable Ensemble known) {
        MeasurementFile reader = new MeasurementFile(files, source, sensors, all, order, known);
        Path file = files.study().path(KEY).orElseThrow();
        TextTable list;
        try {
            list = TextTable.read(file, List.of(NAME, VALUE));
        } catch (InputException notAList) {
            return reader.cases(reader.tableOr(notAList));
        }
        boolean nameless = list.has(VALUE) && !list.has(NAME);
        boolean hasPlaces = list.has(TableColumns.of(list).x());
        if (nameless
                && hasPlaces
                && (!source.measuresAll()
                        || list.without(List.of(NOISE)).columns().size() == 3)) {
            files.path(KEY);
            return reader.list(reader.placed.named(list, NAME, files.monitor()));
        } else if (nameless && source.measuresAll() && list.columns().size() > 2) {
            // A long table of records.
            return reader.cases(reader.table().orElseThrow());
        }
        if (list.has(VALUE) || (list.has(NAME) && list.columns().size() > 1)) {
            files.path(KEY);
            return reader.list(list.require(NAME, VALUE));
        }
        return reader.cases(reader.table().orElseThrow());
    }

    private Optional<NamedTable> table() {
        return source.cases(files, KEY).map(this::inOrder).map(table -> placed.nameNearest(table, files.monitor()));
    }

    /** Rows that are named as observations are those of a list. */
    private NamedTable inOrder(NamedTable table) {
        return order.isEmpty()
                        || table.rowNames().stream().anyMatch(name -> !name.matches("\\d+") && names.find(name) >= 0)
                ? table
                : table.orNamed(NameIndex.of(order, "The design", "observations"));
    }

    /** A file that is no table of cases either is most likely a list with a fault, unless it is an array or records. */
    private NamedTable tableOr(InputException notAList) {
        Path file = files.study().path(KEY).orElseThrow();
        boolean array = String.valueOf(notAList.getMessage()).contains(OtherFormats.NOT_TEXT);
        List<Supplier<NamedTable>> readings = new ArrayList<>(List.of(() -> table().orElseThrow()));
        if (array && !source.measuresAll()) {
            // As the ensemble's own arrays: with a dimension for the cases, or with none.
            Stream.of(RowKind.REALIZATION, RowKind.WHOLE_FILE)
                    .forEach(kind -> readings.add(() -> files.read(file, KEY, "o", kind)));
        }
        InputException fault = null;
        NamedTable unknown = null;
        for (Supplier<NamedTable> reading : readings) {
            try {
                NamedTable table = reading.get();
                if (table.columns().names().stream().anyMatch(name -> names.find(name) >= 0)) {
                    return table;
                }
                unknown = unknown == null ? table : unknown;
            } catch (InputException e) {
                fault = e;
            }
        }
        if (!array && !source.measuresAll()) {
            throw notAList;
        } else if (unknown == null) {
            throw requireNonNull(fault);
        }
        return unknown;
    }

    private Measurements list(TextTable table) {
        List<String> gaps = new ArrayList<>();
        List<String> noisy = new ArrayList<>();
        CellReader cells = new CellReader(files.study());
        for (TextTable.Row row : table.rows()) {
            String name = row.text(NAME);
            int reading = names.find(name);
            double value = withGaps(reading, row.reading(VALUE, cells))[0];
            if (Double.isNaN(value)) {
                gaps.add(name);
                continue;
            }
            if (reading < 0) {
                throw row.invalid(NAME, Names.quoted(name) + " is not a candidate observation. " + names.hint(name));
            }
            double noise = row.optionalNumber(NOISE).orElse(Double.NaN);
            if (noise < LEAST_NOISE || noise > 1 / LEAST_NOISE) {
                throw row.invalid(
                        NOISE,
                        "a standard deviation must lie between 1e-150 and 1e150. Leave the cell empty to use the study's");
            } else if (!Double.isNaN(noise)) {
                noisy.add(name);
            }
            if (!add(new MeasuredReading(reading, new double[] {value}, noise))) {
                throw row.invalid(NAME, Names.quoted(name) + " is listed twice. Keep one value, or their mean");
            }
        }
        Path file = table.file();
        cells.report(file, files.monitor());
        reportMarkers(file.toString());
        if (bySensor.isEmpty()) {
            throw new InputException(file + " holds no measurement. It needs a row of observation and value for each.");
        }
        if (!gaps.isEmpty()) {
            files.monitor()
                    .warn(file + " has no value for " + Phrases.some(gaps) + ". The other measurements are used.");
        }
        if (!noisy.isEmpty()) {
            files.monitor().note("The noise of " + Phrases.some(noisy) + " is taken from " + file + ".");
        }
        List<String> unused = table.columns().stream()
                .filter(column -> !List.of(NAME, VALUE, NOISE).contains(Names.key(column)))
                .toList();
        if (!unused.isEmpty()) {
            files.monitor()
                    .note("Of " + file + ", only the columns observation, value and noise are used, and not "
                            + Phrases.some(unused) + ".");
        }
        return gathered(List.of());
    }

    private Measurements cases(NamedTable table) {
        NameIndex columns = table.columns();
        if (columns.isNumbered()
                && (columns.size() < names.size() || order.stream().anyMatch(name -> columns.find(name) < 0))) {
            throw new InputException(
                    table.source() + " does not say which observations its "
                            + Phrases.count(columns.size(), "column")
                            + " hold. Give it a header of their names, a column for each"
                            + " of --design in its order, or one for every observation, with NaN for those that were not measured.");
        }
        double[][] byColumn = Rows.transpose(table.values().toArray());
        List<String> labels = table.rowLabels();
        List<String> unknown = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (int j = 0; j < byColumn.length; j++) {
            int reading = names.find(columns.get(j));
            double[] values = withGaps(reading, byColumn[j]);
            if (reading >= 0 && Arrays.stream(values).allMatch(Double::isNaN)) {
                empty.add(columns.get(j));
            } else if (reading >= 0) {
                add(new MeasuredReading(reading, values, Double.NaN));
            } else if (j == columns.find(CASE) && table.rowNames().isEmpty()) {
                labels = Arrays.stream(byColumn[j])
                        .mapToObj(MeasurementFile::label)
                        .toList();
            } else {
                unknown.add(columns.get(j));
            }
        }
        reportMarkers(table.source());
        if (bySensor.isEmpty()) {
            throw new InputException(table.source() + " holds no measurement. It needs the columns 'observation' and"
                    + " 'value', or a row for each case and a column for each observation. Its columns are "
                    + Phrases.some(columns.names()) + ".");
        }
        if (!unknown.isEmpty() && (isNarrowedToDesign(source, files.study()) || order.equals(names.names()))) {
            files.monitor()
                    .note("Of " + table.source() + ", only the design's sensors are used, and not "
                            + Phrases.some(unknown) + ".");
        } else if (!unknown.isEmpty()) {
            files.monitor()
                    .warn(table.source() + " has columns that are no candidate observations, and are not used: "
                            + Phrases.some(unknown) + ". " + names.hint(unknown.get(0)));
        }
        if (!empty.isEmpty()) {
            files.monitor().note(table.source() + " has no value at all for " + Phrases.some(empty) + ".");
        }
        Measurements measurements = gathered(labels);
        reportGaps(table.source(), measurements);
        return measurements;
    }

    /** A reading's values, with NaN for each that is missing or marks a gap. */
    private double[] withGaps(int reading, double... values) {
        double[] found = reading < 0
                ? new double[0]
                : missing.markers(
                        values, () -> known == null ? new double[0] : Views.column(known.readings(), reading));
        for (double marker : found) {
            markers.add(marker);
            marked.add(names.get(reading));
        }
        return Arrays.stream(values)
                .map(value -> missing.includes(value) || Arrays.binarySearch(found, value) >= 0 ? Double.NaN : value)
                .toArray();
    }

    private void reportMarkers(String file) {
        if (!markers.isEmpty()) {
            files.monitor().warn(MissingValues.ofMarkers(file, markers, marked));
        }
    }

    private static String label(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : "";
    }

    private void reportGaps(String file, Measurements measurements) {
        List<String> partial = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        for (int i = 0; i < measurements.cases().length; i++) {
            long gaps =
                    Arrays.stream(measurements.cases()[i]).filter(Double::isNaN).count();
            if (gaps > 0) {
                (gaps == measurements.readings().length ? blank : partial)
                        .add(measurements.names().get(i));
            }
        }
        if (!partial.isEmpty()) {
            files.monitor()
                    .note("In " + file + ", some readings are missing for " + Phrases.some(partial) + ". Each case is"
                            + " estimated from those that it has; the sd in posterior.csv holds for "
                            + (known != null && known.gaps() != null
                                    ? "gaps like those that were learned from."
                                    : "a case with all."));
        }
        if (!blank.isEmpty()) {
            files.monitor()
                    .warn(file + " has no reading for " + Phrases.some(blank)
                            + ", so the mean with no readings stands as the estimate.");
        }
    }

    private boolean add(MeasuredReading series) {
        return bySensor.computeIfAbsent(sensors.sensorOf(series.reading()), sensor -> new TreeMap<>())
                        .put(series.reading(), series)
                == null;
    }

    private Measurements gathered(List<String> labels) {
        List<MeasuredReading> all =
                bySensor.values().stream().flatMap(own -> own.values().stream()).toList();
        return new Measurements(
                all.stream().mapToInt(MeasuredReading::reading).toArray(),
                Rows.transpose(all.stream().map(MeasuredReading::values).toArray(double[][]::new)),
                labels,
                all.stream().mapToDouble(MeasuredReading::noise).toArray());
    }
}
