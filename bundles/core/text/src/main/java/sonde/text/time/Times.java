package sonde.text.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.text.Names;
import sonde.text.time.WrittenTime.Order;

/** A column of dates and times. The whole column decides whether {@code 03/04/2021} is in March or in April. */
public final class Times {
    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\..*");
    private static final String ISO = "Write the dates as 2021-03-31.";

    /** Read in the wrong order, even steps become a leap of 20 to 350 steps. So this ratio is ample. */
    private static final double CLEARLY = 4;

    /** Months differ in length by this share. */
    private static final double EVEN = 0.12;

    private static final int FEWEST_STEPS = 4;

    /** The instant of each distinct cell under one order. */
    private record Reading(Order order, Map<String, Moment> moments) {
        /** The longest step over the usual one; infinite unless most steps are alike. */
        double leap() {
            double[] steps = steps(moments.values().stream()
                    .mapToDouble(Moment::seconds)
                    .sorted()
                    .distinct()
                    .toArray());
            Arrays.sort(steps);
            if (steps.length < FEWEST_STEPS) {
                return Double.POSITIVE_INFINITY;
            }
            double usual = steps[steps.length / 2];
            long alike = Arrays.stream(steps)
                    .filter(step -> Math.abs(step - usual) <= EVEN * usual)
                    .count();
            return 2 * alike > steps.length ? steps[steps.length - 1] / usual : Double.POSITIVE_INFINITY;
        }

        /** Whether the cells first occur in the order of time, or against it. */
        boolean isInOrder() {
            double[] steps =
                    steps(moments.values().stream().mapToDouble(Moment::seconds).toArray());
            return Arrays.stream(steps).allMatch(step -> step >= 0)
                    || Arrays.stream(steps).allMatch(step -> step <= 0);
        }

        List<String> sorted() {
            return moments.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        private static double[] steps(double[] times) {
            return IntStream.range(1, times.length)
                    .mapToDouble(i -> times[i] - times[i - 1])
                    .toArray();
        }
    }

    private final List<String> cells;
    private final Map<String, WrittenTime> written = new LinkedHashMap<>();
    private final List<String> others = new ArrayList<>();

    /** Those that the cells allow, and those of them that are likely. */
    private final List<Reading> possible = new ArrayList<>();

    private List<Reading> likely;

    private Times(List<String> cells, List<String> alike) {
        this.cells = cells;
        cells.stream()
                .distinct()
                .forEach(cell -> WrittenTime.parse(cell)
                        .ifPresentOrElse(time -> written.put(cell, time), () -> others.add(cell)));
        if (others.isEmpty() && !written.isEmpty()) {
            (firstOpen().isEmpty() ? Stream.of(Order.YEAR_FIRST) : Stream.of(Order.values())).forEach(this::tryOrder);
        }
        likely = possible;
        if (likely.size() > 1 && !alike.isEmpty()) {
            Times known = of(alike);
            prefer(reading -> known.likely.size() == 1
                    && known.firstOpen().isPresent()
                    && known.likely.get(0).order() == reading.order());
        }
        prefer(reading -> reading.order() == Order.DAY_FIRST
                && DOTTED.matcher(firstOpen().orElse("")).matches());
        prefer(reading -> likely.stream()
                .allMatch(other -> other.order() == reading.order() || other.leap() > CLEARLY * reading.leap()));
        prefer(reading -> written.size() > FEWEST_STEPS && reading.isInOrder());
    }

    public static Times of(List<String> cells) {
        return new Times(cells, List.of());
    }

    /** The same, where what these cells leave open is as in other cells of the same study. */
    public static Times of(List<String> cells, List<String> alike) {
        return new Times(cells, alike);
    }

    /** Whether the cell may be a date. Some numbers may, such as {@code 2021} and {@code 20210331}. */
    public static boolean isTime(String cell) {
        return WrittenTime.parse(cell).isPresent();
    }

    /** The instant of a cell that leaves nothing open. */
    public static Optional<Moment> moment(String cell) {
        return WrittenTime.parse(cell).filter(time -> time.orders().isEmpty()).map(time -> time.read(Order.YEAR_FIRST));
    }

    /** The year that two digits stand for. */
    public static int longYear(int year) {
        return WrittenTime.longYear(year);
    }

    private void tryOrder(Order order) {
        Map<String, Moment> moments = new LinkedHashMap<>();
        for (Map.Entry<String, WrittenTime> cell : written.entrySet()) {
            Moment moment = cell.getValue().read(order);
            if (moment == null) {
                return;
            }
            moments.put(cell.getKey(), moment);
        }
        if (possible.stream().noneMatch(other -> other.moments().equals(moments))) {
            possible.add(new Reading(order, moments));
        }
    }

    private void prefer(Predicate<Reading> test) {
        if (likely.size() > 1) {
            List<Reading> passing = likely.stream().filter(test).toList();
            likely = passing.isEmpty() ? likely : passing;
        }
    }

    private Optional<String> first(Predicate<WrittenTime> test) {
        return written.entrySet().stream()
                .filter(cell -> test.test(cell.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Optional<String> firstOpen() {
        return first(time -> !time.orders().isEmpty());
    }

    /** Whether the cells are meant as dates. Numbers are so only if all are, since rows may be numbered into the thousands. */
    public boolean areDates() {
        return others.isEmpty()
                ? !written.isEmpty()
                : written.keySet().stream()
                                .filter(cell -> !cell.matches("[\\d.,]+"))
                                .count()
                        > others.size();
    }

    /** The instant of each cell, if all are dates and the column shows how to read them. */
    public Optional<List<Moment>> moments() {
        return likely.size() == 1 ? inOrder() : Optional.empty();
    }

    /** Instants that are right at least in their order, if all cells are dates and that order is not in doubt. */
    public Optional<List<Moment>> inOrder() {
        boolean agreed = likely.size() == 1
                || likely.stream().map(Reading::sorted).distinct().count() == 1;
        return agreed
                ? Optional.of(cells.stream().map(likely.get(0).moments()::get).toList())
                : Optional.empty();
    }

    /** Why there are no {@link #moments}. The source is the subject of the sentence. */
    public InputException fault(String source) {
        if (!others.isEmpty() || written.isEmpty()) {
            return new InputException(source + " has " + Names.quoted(others.isEmpty() ? "" : others.get(0))
                    + " where a date or time is needed. " + ISO + " Or remove that line.");
        }
        if (possible.isEmpty()) {
            return new InputException(source + " mixes dates that have the day first with others, as in "
                    + Names.some(Stream.of(Order.DAY_FIRST, Order.MONTH_FIRST)
                            .flatMap(order -> first(time -> time.read(order) == null).stream())
                            .toList())
                    + ". A spreadsheet may have converted some. " + ISO);
        }
        String cell = telling();
        return new InputException("The dates of " + source + " do not show whether the day or the month comes first: "
                + Names.quoted(cell) + " may be " + nameOf(cell, likely.get(0)) + " or "
                + nameOf(cell, likely.get(likely.size() - 1)) + ". " + ISO);
    }

    /** A cell that the orders read differently. */
    private String telling() {
        return written.keySet().stream()
                .max(Comparator.comparingLong(cell -> possible.stream()
                        .map(reading -> reading.moments().get(cell))
                        .distinct()
                        .count()))
                .orElseThrow();
    }

    private static String nameOf(String cell, Reading reading) {
        return Optional.ofNullable(reading.moments().get(cell)).orElseThrow().name();
    }

    /** Tells of whatever had to be guessed. */
    public void report(String source, Monitor monitor) {
        if (likely.size() == 1 && possible.size() > 1) {
            monitor.note("In " + source + ", " + Names.quoted(telling()) + " is taken for "
                    + nameOf(telling(), likely.get(0)) + ", since that fits the other dates best. If it is not, "
                    + "write the dates as 2021-03-31.");
        }
        Optional<String> bare =
                first(time -> !time.clock().zoned() && time.clock().micros() != 0);
        if (bare.isPresent() && first(time -> time.clock().zoned()).isPresent()) {
            monitor.warn("Some times in " + source + " have a zone. Those that have none, such as "
                    + Names.quoted(bare.get()) + ", are taken as UTC.");
        }
    }
}
