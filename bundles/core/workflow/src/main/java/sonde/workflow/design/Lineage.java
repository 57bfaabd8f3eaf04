package sonde.workflow.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sonde.answer.ResultJson;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.workflow.output.ResultFiles;

/**
 * Tells whether these runs had a part in choosing a design, from the result that lies beside its table. A result keeps a
 * few digests of what its sensors read in single runs, which outlast other targets, noise and candidates.
 *
 * @param study the keys that chose the design
 */
public record Lineage(Settings study, Set<String> digests) {
    /** Those of the stored keys that say how sensors were chosen. */
    private static final Pattern CHOICE =
            Pattern.compile("(criterion|search)\\..*|plain|primary|sensors|reach|budget|min-distance|at-most|at-least");

    private static final int DIGESTS = 16;

    /** Each costs a pass over the file. */
    private static final int SENSORS = 3;

    /** Empty unless {@code design} wrote this table, and left its digests. */
    public static Optional<Lineage> beside(Path table) {
        Path file = table.resolveSibling(ResultFiles.RESULT);
        if (!table.endsWith(ResultFiles.DESIGN) || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        return ResultJson.choice(file).map(choice -> {
            Settings study = Settings.EMPTY;
            for (Map.Entry<String, List<String>> key : choice.settings().entrySet()) {
                study = CHOICE.matcher(key.getKey()).matches()
                        ? study.with(key.getKey(), key.getValue().toArray(String[]::new))
                        : study;
            }
            return new Lineage(study, Set.copyOf(choice.digests()));
        });
    }

    /** What a result is to keep. */
    public static List<String> digestsOf(Problem problem, int[] design) {
        return all(problem, design).sorted().distinct().limit(DIGESTS).toList();
    }

    /** Whether most of those runs are among the problem's. */
    public boolean isOf(Problem problem, int[] design) {
        return 2 * all(problem, design).distinct().filter(digests::contains).count() > digests.size();
    }

    /** Of each run, from the last reading of the first new sensors by name, to single precision. */
    private static Stream<String> all(Problem problem, int[] design) {
        Ensemble ensemble = problem.ensemble();
        Sensors sensors = problem.sensors();
        int[] columns = Arrays.stream(design)
                .filter(s -> sensors.sites().get(s).status() != Site.Status.EXISTING)
                .boxed()
                .sorted(Comparator.comparing(
                        s -> Names.key(sensors.sites().get(s).name())))
                .limit(SENSORS)
                .mapToInt(s -> sensors.firstReading()[s + 1] - 1)
                .toArray();
        return ensemble == null
                ? Stream.empty()
                : Arrays.stream(Views.columns(ensemble.readings(), columns).toArray())
                        .map(row -> Long.toHexString(Arrays.stream(row)
                                .mapToLong(
                                        value -> new SplittableRandom(Float.floatToIntBits((float) value)).nextLong())
                                .sum()));
    }
}
