package sonde.study.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.text.Phrases;

/** The readings that two files both hold, because a run that is restarted writes its last time again. */
public final class Repeats {
    /** One of the files may hold single precision, or few digits. */
    private static final double ROUNDING = 1e-5;

    private Repeats() {}

    /** The later table's columns that the earlier has too; none unless they have times, and it has others. */
    public static int[] shared(NamedTable later, NamedTable earlier) {
        int[] there = earlier.columns().find(later.columns().names());
        int[] shared =
                IntStream.range(0, there.length).filter(j -> there[j] >= 0).toArray();
        boolean timed =
                Arrays.stream(shared).allMatch(j -> later.columns().get(j).contains("@"));
        return timed && shared.length < there.length ? shared : new int[0];
    }

    /** Whether the columns of one table have the values of their namesakes in another, whose rows are the same runs. */
    public static boolean agree(NamedTable some, NamedTable all) {
        double[][] first = all.pickColumns(all.columns().find(some.columns().names()))
                .values()
                .toArray();
        double[][] second = some.values().toArray();
        return IntStream.range(0, first.length)
                .noneMatch(i -> IntStream.range(0, first[i].length)
                        .anyMatch(j -> Math.abs(first[i][j] - second[i][j]) > ROUNDING * Math.abs(first[i][j])));
    }

    public static NamedTable without(NamedTable later, int[] shared, NamedTable earlier, Monitor monitor) {
        monitor.note(later.shortSource() + " repeats readings of " + earlier.shortSource() + ", which count once: "
                + Phrases.some(Lists.pick(later.columns().names(), shared)) + ".");
        return later.pickColumns(IntStream.range(0, later.columns().size())
                .filter(j -> Arrays.binarySearch(shared, j) < 0)
                .toArray());
    }
}
