package sonde.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Site;
import sonde.api.validate.Metric;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Sensors;
import sonde.study.table.Lists;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.problem.LoadedProblem;

/** The measurements of a control file, which must count once: as existing sensors, or through an ensemble that fits them. */
final class Calibration {
    /** As PESTPP-IES names its ensembles. */
    private static final Pattern ITERATION = Pattern.compile("(?i)\\.(\\d{1,4})\\.(?:rejected\\.)?obs\\.\\w+");

    enum Use {
        AUTO,
        EXISTING,
        FITTED,
        IGNORE
    }

    /** How an ensemble is taken, and the clause that says why. */
    private record Reason(boolean fitted, String because) {}

    private final String title;
    private final Set<String> names;
    private final Map<String, Double> stated;
    private final Settings study;
    private final Monitor monitor;
    private final Use use;
    private final Map<String, Double> values = new HashMap<>();
    private @Nullable String ensembleFile;

    /** @param names of the observations that may have been measured */
    Calibration(String title, List<String> names, Map<String, Double> stated, Settings study, Monitor monitor) {
        this.title = title;
        this.names = Set.copyOf(names.stream().map(Names::key).toList());
        this.stated = new HashMap<>();
        stated.forEach((name, value) -> this.stated.put(Names.key(name), value));
        this.study = study;
        this.monitor = monitor;
        this.use = Use.valueOf(study.as(ControlFiles.Keys.class).calibration().toUpperCase(Locale.ROOT));
        if (use != Use.IGNORE) {
            take(names);
        }
    }

    Use use() {
        return use;
    }

    /** By the readings' names. Until the problem is settled, they are all that might count. */
    Map<String, Double> values() {
        return values;
    }

    /** Only an ensemble that Sonde has not drawn itself may have been fitted. */
    void readFrom(String file) {
        ensembleFile = file;
    }

    /** For readings that are changes from a base run, which is then taken to fit the data. */
    void countFromBase() {
        names.forEach(name -> stated.put(name, 0.0));
    }

    private void take(List<String> readings) {
        values.clear();
        readings.forEach(
                name -> Optional.ofNullable(stated.get(Names.key(name))).ifPresent(value -> values.put(name, value)));
    }

    LoadedProblem settle(LoadedProblem loaded, Set<Metric.Need> needs) {
        Problem problem = loaded.problem();
        Sensors sensors = problem.sensors();
        List<String> readings = sensors.readingNames();
        BitSet weighted = new BitSet();
        BitSet existing = new BitSet();
        for (int j = 0; j < readings.size() && use != Use.IGNORE; j++) {
            weighted.set(j, names.contains(Names.key(readings.get(j))));
            existing.set(
                    j,
                    weighted.get(j) && sensors.sites().get(sensors.sensorOf(j)).status() == Site.Status.EXISTING);
        }
        // With no other measurements to go by, infer can only mean those of the control file.
        boolean allCount = !study.has("candidates") && !study.has("data") && !study.has("measured");
        List<String> counted = Lists.pick(readings, Lists.positions(allCount ? weighted : existing));
        take(counted);
        if (!study.has("candidates") && study.has("data") && !weighted.equals(existing)) {
            monitor.note("The values in " + title
                    + " are not used: with no --candidates, its weighted observations are the candidates.");
        }
        Optional<Reason> reason = reason(problem, needs.contains(Metric.Need.NOISE) ? existing : new BitSet());
        if (reason.filter(Reason::fitted).isPresent()) {
            return fitted(loaded, weighted, existing, reason.get().because());
        }
        if (existing.isEmpty()) {
            return loaded;
        }
        monitor.note("The weighted observations that are no candidates count as measured already: "
                + Phrases.some(Lists.pick(readings, Lists.positions(existing)))
                + ". --calibration ignore leaves them out.");
        List<String> blank =
                counted.stream().filter(name -> !values.containsKey(name)).toList();
        if (!blank.isEmpty()) {
            monitor.warn(title + " has no value for " + Phrases.some(blank)
                    + ", so no estimate can use them. Give each an obsval.");
        }
        return reason.map(why -> loaded.withRemark("The ensemble is taken as the prior, " + why.because()
                        + ", so the calibration data count on top of it."))
                .orElse(loaded);
    }

    private Optional<Reason> reason(Problem problem, BitSet existing) {
        if (use == Use.FITTED && problem.ensemble() == null) {
            throw study.invalid("calibration", "is fitted, which only an ensemble can be. Leave it out");
        } else if (use == Use.FITTED || (use == Use.EXISTING && ensembleFile != null)) {
            return Optional.of(new Reason(use == Use.FITTED, "as --calibration says"));
        } else if (ensembleFile == null || use == Use.IGNORE) {
            return Optional.empty();
        }
        Matcher name = ITERATION.matcher(ensembleFile);
        if (name.find()) {
            int iteration = Integer.parseInt(name.group(1));
            return Optional.of(new Reason(iteration > 0, "since its name says iteration " + iteration));
        }
        List<String> readings = problem.sensors().readingNames();
        int[] known = existing.stream()
                .filter(j -> values.containsKey(readings.get(j)))
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        Misfit misfit = Misfit.of(
                problem.withReadings(known),
                Arrays.stream(known)
                        .mapToDouble(j -> values.getOrDefault(readings.get(j), 0.0))
                        .toArray());
        return Optional.of(new Reason(
                misfit.isOfPosterior(),
                "since " + misfit.describe() + " (--calibration " + (misfit.isOfPosterior() ? "existing" : "fitted")
                        + " says otherwise)"));
    }

    private LoadedProblem fitted(LoadedProblem loaded, BitSet weighted, BitSet existing, String because) {
        List<String> readings = loaded.problem().sensors().readingNames();
        int[] kept = IntStream.range(0, readings.size())
                .filter(j -> !existing.get(j))
                .toArray();
        if (kept.length == 0) {
            throw new InputException("The ensemble is taken as calibrated, " + because
                    + ", and there is no reading beside the calibration data. List others in --candidates FILE.");
        }
        values.clear();
        List<String> again = Lists.pick(readings, Lists.without(Lists.positions(weighted), existing));
        if (!again.isEmpty()) {
            monitor.warn("The ensemble has been fitted to " + Phrases.some(again)
                    + " already, so as candidates they are worth only what measuring them again would add.");
        }
        return loaded.with(loaded.problem().withReadings(kept))
                .withKnown("the calibration data")
                .withRemark("The ensemble is taken as calibrated, " + because
                        + ", so the calibration data are not counted again.");
    }
}
