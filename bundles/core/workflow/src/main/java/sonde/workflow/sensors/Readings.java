package sonde.workflow.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.engine.problem.Noise;
import sonde.linalg.Rows;
import sonde.study.place.PlacedNames;
import sonde.study.place.RowFinder;
import sonde.study.table.Globs;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.PatternTable;
import sonde.study.table.SensorMoves;
import sonde.study.table.SharedSites;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.table.TextTable;
import sonde.workflow.keys.SensorKeys;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.Outline;

/**
 * What a study says of each observation as a reading. The sources override each other in this order: the model, a setup, the options, the candidates table.
 */
public final class Readings {
    private static final String NOISE = "noise";

    private static final String EXISTING = "existing";

    private static final List<String> COLUMNS = Lists.joined(
            List.of("observation", "sensor", NOISE, "x", "y", "cost", "status", "group", "time", "site", "bias"),
            SharedSites.COST_COLUMNS);

    /** More existing sensors than this would bury the new ones in every table, and each costs a step of its own. */
    private static final int MOST_SHOWN_APART = 50;

    private static final String CALIBRATION = "calibration";

    private final NameIndex names;
    private final BitSet offered = new BitSet();
    /** Those that a row of the candidates names in full; null where the study lists none. */
    private @Nullable BitSet named;

    private final BitSet calibration = new BitSet();

    /** The columns whose noise an option or the candidates give. */
    private final BitSet ownNoise = new BitSet();

    private final @Nullable String[] noiseOrigins;
    private final @Nullable String[] sensors;
    private final @Nullable NoiseLevel[] noise;
    private final Map<String, List<Integer>> otherNames = new HashMap<>();
    private final List<String> existingFiles = new ArrayList<>();
    private final double[] biases;
    private boolean listsNoise;

    /** The sensors that calibration data had before they were shown as one. Each keeps a bias of its own. */
    private final Map<Integer, String> merged = new HashMap<>();

    private final SiteFacts sites;
    private final ReadingTimes times;
    private boolean geographic;

    private Readings(NameIndex names) {
        this.names = names;
        sensors = new String[names.size()];
        noise = new NoiseLevel[names.size()];
        noiseOrigins = new String[names.size()];
        biases = new double[names.size()];
        sites = new SiteFacts(names.size());
        times = new ReadingTimes(names);
    }

    public static Readings of(Outline source, List<Setup> setups, int[] forecasts, StudyFiles files) {
        Readings readings = new Readings(source.observations());
        Optional<PatternTable> candidates = Setup.table(setups, files, "candidates", COLUMNS);
        readings.describe(source.description());
        readings.applyOptions(files.study());
        setups.forEach(setup -> setup.readNames(readings));
        candidates.ifPresentOrElse(
                table -> readings.named = readings.list(table, source, files),
                () -> readings.offered.set(0, readings.names.size()));
        Arrays.stream(forecasts).forEach(readings.offered::clear);
        setups.forEach(setup -> setup.describeReadings(source, readings, forecasts));
        readings.listExisting(source, setups, files);
        Arrays.stream(forecasts)
                .filter(column -> !readings.calibration.get(column))
                .forEach(readings.offered::clear);
        if (readings.listed().length == 0) {
            throw new InputException(
                    "Every candidate is a forecast or a constraint, so no sensor is left to choose. Narrow --primary.");
        }
        return readings;
    }

    /** Takes the items of {@code --existing} that are files, and no sensors, for more rows of the candidates. */
    private void listExisting(Outline source, List<Setup> setups, StudyFiles files) {
        Globs.files(
                        files.study(),
                        EXISTING,
                        item -> names.matching(item).length > 0
                                || Arrays.stream(sensors).anyMatch(item::equalsIgnoreCase))
                .forEach((item, file) -> {
                    existingFiles.add(item);
                    TextTable given = Setup.rewrite(
                            setups, EXISTING, TextTable.read(files.inputs().add(file), EXISTING, COLUMNS));
                    list(new PatternTable(given.orElse("status", EXISTING), COLUMNS, files.monitor()), source, files);
                });
    }

    /** The items of {@code --existing} that were read as files. */
    List<String> existingFiles() {
        return existingFiles;
    }

    /** Names a reading's sensor, unless something has. */
    public void suggestSensor(int column, String sensor) {
        sensors[column] = sensor(column).equals(names.get(column)) ? sensor : sensors[column];
    }

    /** Lets the candidates call this reading's sensor by a name that is no observation's. */
    public void allowName(int column, String sensor) {
        otherNames.computeIfAbsent(Names.key(sensor), key -> new ArrayList<>()).add(column);
    }

    /** The observations that the candidates name in full, and not by a glob; empty where the study lists none. */
    public Optional<BitSet> named() {
        return Optional.ofNullable(named);
    }

    /** Takes these from the candidates. */
    public void withdraw(BitSet columns) {
        offered.andNot(columns);
    }

    private void describe(ModelDescription description) {
        for (Observation observation : description.observations()) {
            int column = names.find(observation.name());
            if (column >= 0) {
                sensors[column] = observation.sensor();
                observation.noise().ifPresent(sd -> setNoise(column, NoiseLevel.absolute(sd), "the model"));
                sites.describe(column, observation.place());
            }
        }
    }

    /** Whether the candidates give any noise or bias. */
    public boolean listsNoise() {
        return listsNoise;
    }

    private void setNoise(int column, NoiseLevel level, String origin) {
        noise[column] = level;
        noiseOrigins[column] = origin;
    }

    /** Gives a noise that holds unless an option or the candidates give one. */
    public void suggestNoise(int column, double sd, String origin) {
        if (!ownNoise.get(column)) {
            setNoise(column, NoiseLevel.absolute(sd), origin);
        }
    }

    /** Adds what has been measured. The noise option is meant for the candidates, and may not be in the units of these. */
    public void addCalibration(BitSet columns) {
        Set<String> taken = sensorKeys(offered);
        boolean asOne = sensorKeys(columns).size() > MOST_SHOWN_APART;
        columns.stream().forEach(column -> {
            merged.put(column, sensor(column) + " so far");
            String name = asOne ? CALIBRATION : sensor(column);
            // A well may have both past readings and planned ones.
            sensors[column] = taken.contains(Names.key(name)) ? name + " so far" : name;
            if (asOne) {
                sites.forget(column);
            }
        });
        calibration.or(columns);
        offered.or(columns);
        ownNoise.andNot(columns);
        sites.markExisting(columns);
    }

    private Set<String> sensorKeys(BitSet columns) {
        return columns.stream().mapToObj(this::sensor).map(Names::key).collect(Collectors.toSet());
    }

    private void applyOptions(Settings settings) {

        if (settings.has(NOISE)) {
            Arrays.fill(noise, NoiseLevel.of(settings, NOISE));
            Arrays.fill(noiseOrigins, "--noise");
            ownNoise.set(0, names.size());
        }
        if (settings.has(SensorPattern.KEY)) {
            SensorPattern.of(settings).sensorsOf(names.names()).forEach((column, sensor) -> sensors[column] = sensor);
        }
    }

    /** Takes what the table says, and gives the observations that it names in full. */
    private BitSet list(PatternTable table, Outline source, StudyFiles files) {
        SensorMoves moves = new SensorMoves(names);
        BitSet literal = new BitSet();
        geographic |= table.isGeographic();
        boolean degrees = geographic
                || source.description().isGeographic()
                || files.study().as(SensorKeys.class).geographic();
        PlacedNames placed = new PlacedNames(names, sites::describedPlace, degrees);
        RowFinder finder = new RowFinder(table, source.title(), placed, this::sensor, otherNames);
        for (TextTable.Row row : table.rows()) {
            RowFinder.Found found = finder.find(row);
            NoiseLevel level = NoiseLevel.of(table, row, NOISE).orElse(null);
            String sensor = row.text("sensor").isEmpty() ? found.sensor() : row.text("sensor");
            OptionalDouble bias = table.notNegative(row, "bias");
            listsNoise |= level != null || bias.isPresent();
            for (int column : found.columns()) {
                offered.set(column);
                literal.set(column, literal.get(column) || found.literal());
                if (level != null) {
                    setNoise(column, level, "the candidates");
                    ownNoise.set(column);
                }
                biases[column] = bias.orElse(biases[column]);
                sensors[column] = sensor.isEmpty() ? sensors[column] : sensor;
            }
            moves.see(sensor, found.columns());
            sites.apply(table, row, found);
            times.apply(table, row, found.columns());
        }
        finder.report(files.monitor());
        moves.report(files.monitor());
        return literal;
    }

    public NameIndex names() {
        return names;
    }

    /** The observations that are candidates' readings, rising. */
    public int[] offered() {
        return Lists.positions(offered);
    }

    /** Those, less the calibration data that the study does not list. */
    int[] listed() {
        return Lists.without(offered(), calibration);
    }

    /** Whether an option or the candidates give its noise. */
    boolean hasOwnNoise(int column) {
        return ownNoise.get(column);
    }

    /** What messages call the source of its noise. */
    @Nullable
    String noiseOrigin(int column) {
        return noiseOrigins[column];
    }

    String sensor(int column) {
        String sensor = sensors[column];
        return sensor == null ? names.get(column) : sensor;
    }

    /** Null where none is given. */
    @Nullable
    NoiseLevel noise(int column) {
        return noise[column];
    }

    Noise.@Nullable Bias bias(int[] columns) {
        return Noise.Bias.of(
                Rows.pick(biases, columns), i -> Names.key(merged.getOrDefault(columns[i], sensor(columns[i]))));
    }

    public boolean isGeographic() {
        return geographic;
    }

    public SiteFacts sites() {
        return sites;
    }

    public ReadingTimes times() {
        return times;
    }
}
