package sonde.records;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.engine.problem.Problem;
import sonde.study.table.Lists;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.time.Moment;
import sonde.text.time.Times;
import sonde.workflow.keys.Defaults;
import sonde.workflow.keys.ProcedureKeys;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Loader;

/** Makes the seasons part of what is known today, as {@code --seasons} asks. */
final class Seasons {
    private static final String KEY = "seasons";
    private static final double DAY = 86_400;
    private static final double YEAR = 365.25 * DAY;

    /** Over less, a cycle cannot be told from a drift. */
    private static final double FEWEST_TURNS = 2;

    private enum Asked {
        AUTO,
        NONE,
        YEAR,
        DAY
    }

    private final Loader loader;
    private final Asked asked;

    /** Checks the key before any file is read. */
    Seasons(Loader loader) {
        this.loader = loader;
        Settings study = loader.study().orElse(Defaults.of(loader.study()));
        String word = study.text(KEY).orElse("auto");
        Asked given = Arrays.stream(Asked.values())
                .filter(each -> each.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> study.invalid(KEY, "must be auto, none, year or day, not " + Names.quoted(word)));
        if (!loader.demands().squaredError() && (given == Asked.YEAR || given == Asked.DAY)) {
            throw study.invalid(KEY, "is for estimates that are judged by their squared error. Leave it out");
        }
        boolean chooses =
                loader.demands().squaredError() && study.as(ProcedureKeys.class).folds() > 0;
        asked = given == Asked.AUTO && !chooses ? Asked.NONE : given;
    }

    /** @param later the test records, if there are any */
    LoadedProblem removed(LoadedProblem loaded, DatedTable learned, @Nullable DatedTable later) {
        Problem problem = loaded.problem();
        Cycle cycle = asked == Asked.NONE
                ? Cycle.NONE
                : asked == Asked.AUTO ? chosen(problem, learned) : demanded(problem, learned);
        if (cycle.equals(Cycle.NONE)) {
            return loaded;
        } else if (later != null && !later.isDated()) {
            noteUndated(later.table().source(), cycle, loader.monitor());
            return loaded;
        }
        List<String> alike = learned.table().rowNames();
        Detrending detrending =
                new Detrending(cycle, requireNonNull(problem.ensemble()), learned.times(), loader.workers());
        Problem anomalies = new Problem(
                problem.targets(),
                problem.sensors(),
                problem.noise(),
                detrending.learned(
                        cases -> RowTimes.of(cases, alike)
                                .moments()
                                .orElseThrow(
                                        () -> new InputException(
                                                "The estimate was fitted with the " + cycle.name()
                                                        + ", so each new row needs a date such as 2021-03-31. Add them, or give --seasons none."))),
                later == null ? null : detrending.test(requireNonNull(problem.test()), later.times()),
                null);
        return new LoadedProblem(
                anomalies,
                loaded.realizations(),
                loaded.model(),
                Lists.joined(loaded.known(), List.of(cycle.yearly() == 0 ? "the hours of the day" : "the seasons")),
                loaded.remarks(),
                (cases, monitor) -> {
                    Times times = RowTimes.of(cases, alike);
                    times.report("the measurements", monitor);
                    if (times.moments().isPresent()) {
                        return Optional.empty();
                    } else if (times.areDates()) {
                        throw times.fault("the table of measurements");
                    }
                    noteUndated("The table of measurements", cycle, monitor);
                    return Optional.of(loaded);
                });
    }

    private static void noteUndated(String source, Cycle cycle, Monitor monitor) {
        monitor.note(source + " has no dates, so its rows are estimated without the " + cycle.name()
                + ". With dates they would miss by less.");
    }

    private CycleChoice choice(Problem problem, DatedTable learned) {
        return new CycleChoice(
                requireNonNull(problem.ensemble()).targets(),
                problem.targets().weights(),
                learned.times(),
                loader.workers());
    }

    private Cycle chosen(Problem problem, DatedTable learned) {
        boolean yearly = shows(learned, YEAR, FEWEST_TURNS);
        boolean daily = shows(learned, DAY, FEWEST_TURNS);
        if (!yearly && !daily) {
            return Cycle.NONE;
        }
        CycleChoice choice = choice(problem, learned);
        CycleChoice.Scored none = choice.score(Cycle.NONE);
        CycleChoice.Scored ofYear =
                yearly ? choice.best(harmonics -> new Cycle(harmonics, 0)).orSimpler(none) : none;
        CycleChoice.Scored best = daily
                ? choice.best(harmonics -> new Cycle(ofYear.cycle().yearly(), harmonics))
                        .orSimpler(ofYear)
                : ofYear;
        if (!best.cycle().equals(Cycle.NONE)) {
            loader.monitor()
                    .note(
                            "With no station, a " + best.cycle().name() + " removes "
                                    + Figures.percent(1 - best.error() / none.error())
                                    + " of the error on records held back, so it counts as known. To do without it, give --seasons none.");
        }
        return best.cycle();
    }

    private Cycle demanded(Problem problem, DatedTable learned) {
        String turn = Names.key(asked.name());
        double length = asked == Asked.YEAR ? YEAR : DAY;
        if (!shows(learned, length, FEWEST_TURNS / 2)) {
            throw loader.study()
                    .invalid(
                            KEY,
                            "needs records with dates, several in a " + turn + " and for at least one " + turn + ". "
                                    + learned.table().source() + " has none such");
        } else if (!shows(learned, length, FEWEST_TURNS)) {
            loader.monitor().warn("The records cover under two " + turn + "s, so a drift may pass for their cycle.");
        }
        return choice(problem, learned)
                .best(harmonics -> asked == Asked.YEAR ? new Cycle(harmonics, 0) : new Cycle(0, harmonics))
                .cycle();
    }

    /** Whether the records cover so many turns of a cycle, and most steps between them are under half of one. */
    private static boolean shows(DatedTable records, double length, double turns) {
        if (!records.isDated()) {
            return false;
        }
        double[] times =
                records.times().stream().mapToDouble(Moment::seconds).distinct().toArray();
        long brief = IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] <= 0.51 * length)
                .count();
        return times[times.length - 1] - times[0] >= (turns - 0.1) * length
                && 2 * brief >= times.length - 1
                && brief > 2;
    }
}
