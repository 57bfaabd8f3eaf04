package sonde.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import sonde.api.SondePlugin;
import sonde.api.model.Point;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Lists;
import sonde.study.table.PatternTable;
import sonde.study.table.StudyFiles;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.table.TextTable;
import sonde.workflow.problem.Setup;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;

/** Lets pyEMU's table of observations serve as the candidates, and a typed one call a well by its {@code usecol}. */
@Component(property = "service.ranking:Integer=1")
@SondePlugin(name = "pstfrom", description = "Takes sensors, times and cells from an obs_data.csv in --candidates")
public final class PstFromTable implements Setup.Reader {
    private static final String NAME = "obsnme";
    private static final String USECOL = "usecol";
    private static final String DEVIATION = "standard_deviation";
    private static final Pattern WELL = Pattern.compile("(?i)_usecol:(.+?)(?:_[a-z]+:|$)");
    private static final Pattern CONSTRAINT = Pattern.compile("(?i)regul|l_|less|<@|g_|greater|>@");

    @Override
    public Optional<Setup> read(StudyPlugins plugins, StudyFiles files) {
        return files.study().has("candidates") ? Optional.of(new Rows(files)) : Optional.empty();
    }

    private static final class Rows implements Setup {
        private final StudyFiles files;
        private final Set<String> listed = new HashSet<>();
        private final Map<Integer, String> wells = new HashMap<>();
        private List<TextTable.Row> rows = List.of();

        Rows(StudyFiles files) {
            this.files = files;
        }

        @Override
        public TextTable table(String key, TextTable given) {
            if (key.equals("candidates")) {
                String names = PatternTable.nameColumn(given, "observation");
                given.rows().forEach(row -> listed.add(Names.key(row.text(names))));
            }
            if (key.equals("parameter-info") || !given.has(NAME) || given.has("observation")) {
                return given;
            }
            rows = key.equals("candidates") ? given.rows() : rows;
            String time = given.column("time")
                    .or(() -> given.columns().stream().filter(KeyNames::isTime).findFirst())
                    .orElse("time");
            TextTable table = given.with("observation", row -> row.text(NAME))
                    .with("sensor", sensors(given, time))
                    .with("time", row -> row.text(time));
            if (given.has("j")
                    && !given.has("x")
                    && given.rows().stream()
                            .anyMatch(row -> row.optionalNumber("i").isPresent())) {
                files.monitor()
                        .note(
                                "In " + given.file()
                                        + ", j and minus i serve as x and y. For true places, give the model's grid with --grid.");
                table = table.withPlaces(row -> row.optionalNumber("i").stream()
                        .mapToObj(i -> new Point(row.number("j"), 0 - i))
                        .findFirst());
            }
            return table.without(List.of(
                    NAME,
                    "obsval",
                    "weight",
                    "obgnme",
                    "oname",
                    "otype",
                    USECOL,
                    DEVIATION,
                    "i",
                    "j",
                    time.equals("time") ? "" : time));
        }

        /** Readings of one sensor differ only in their times. It is called by its {@code usecol}, and by more where that is not enough. */
        private static Function<TextTable.Row, String> sensors(TextTable table, String time) {
            Function<TextTable.Row, String> series =
                    row -> row.text(NAME).replaceFirst("(?i)_" + Pattern.quote(time) + ":.*?(?=_[a-z]+:|$)", "");
            List<TextTable.Row> wells = table.rows().stream()
                    .filter(row -> !row.text(USECOL).isEmpty())
                    .toList();
            Function<TextTable.Row, String> naming = Stream.<Function<TextTable.Row, String>>of(
                            row -> row.text(USECOL), row -> KeyNames.sensor(row.text("oname"), row.text(USECOL)))
                    .filter(name -> wells.stream().map(name).distinct().count()
                            == wells.stream().map(series).distinct().count())
                    .findFirst()
                    .orElse(series);
            return row -> !row.text("sensor").isEmpty() || row.text(USECOL).isEmpty()
                    ? row.text("sensor")
                    : naming.apply(row);
        }

        @Override
        public void readNames(Readings readings) {
            for (int column = 0; column < readings.names().size(); column++) {
                String name = readings.names().get(column);
                Matcher well = name.startsWith("oname:") ? WELL.matcher(name) : null;
                if (well != null && well.find()) {
                    readings.allowName(column, well.group(1));
                    wells.put(column, well.group(1));
                }
            }
        }

        /** Among rows of weight 0, those with a weight have been measured. A control file says so itself, once they are no candidates. */
        @Override
        public void describeReadings(Outline source, Readings readings, int[] forecasts) {
            // Where the table speaks of wells, the calibration data that it leaves out are wells too.
            if (!rows.isEmpty() || wells.values().stream().map(Names::key).anyMatch(listed::contains)) {
                Arrays.stream(readings.offered()).forEach(wells::remove);
                wells.forEach(readings::suggestSensor);
            }
            boolean alone = !files.study().has("pst");
            BitSet weighted = new BitSet();
            BitSet constraints = new BitSet();
            BitSet idle = new BitSet();
            for (TextTable.Row row : rows) {
                for (int column : readings.names().matching(row.text(NAME))) {
                    boolean constraint = CONSTRAINT.matcher(row.text("obgnme")).lookingAt();
                    (constraint ? constraints : weight(row) > 0 ? weighted : idle).set(column);
                }
            }
            Arrays.stream(forecasts).forEach(idle::clear);
            readings.withdraw(constraints);
            if (alone && !constraints.isEmpty()) {
                files.monitor()
                        .note("Inequalities and regularization are no measurements, and are left out: "
                                + some(readings, constraints) + ".");
            }
            if (!idle.isEmpty() && !weighted.isEmpty()) {
                readings.withdraw(weighted);
                if (alone) {
                    readings.addCalibration(weighted);
                    files.monitor()
                            .note("The candidates that have a weight count as measured already: "
                                    + some(readings, weighted) + ". To leave them out, remove their rows.");
                }
            }
            for (TextTable.Row row : rows) {
                double stated = row.optionalNumber(DEVIATION).orElse(0);
                double sd = stated > 0 ? stated : 1 / weight(row);
                if (sd > 0 && Double.isFinite(sd)) {
                    Arrays.stream(readings.names().matching(row.text(NAME)))
                            .forEach(column -> readings.suggestNoise(column, sd, "the candidates"));
                }
            }
        }

        private static double weight(TextTable.Row row) {
            return row.optionalNumber("weight").orElse(0);
        }

        private static String some(Readings readings, BitSet columns) {
            return Phrases.some(Lists.pick(readings.names().names(), Lists.positions(columns)));
        }
    }
}
