package sonde.study.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import sonde.arrays.LazyList;

/** Lists whose items are made as they are read, since a study may have millions of columns. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new LazyList<>(size, item);
    }

    /** The items at these positions. */
    public static <T> List<T> pick(List<T> items, int[] positions) {
        return of(positions.length, i -> items.get(positions[i]));
    }

    /** The positions 0 to {@code count - 1}. */
    public static int[] range(int count) {
        int[] range = new int[count];
        for (int i = 0; i < count; i++) {
            range[i] = i;
        }
        return range;
    }

    /** The items of one, then those of the other. */
    public static <T> List<T> joined(List<T> first, List<T> second) {
        return of(first.size() + second.size(), i -> i < first.size() ? first.get(i) : second.get(i - first.size()));
    }

    public static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The positions that are set, rising. */
    public static int[] positions(BitSet set) {
        int[] positions = new int[set.cardinality()];
        for (int i = 0, position = -1; i < positions.length; i++) {
            position = set.nextSetBit(position + 1);
            positions[i] = position;
        }
        return positions;
    }

    /** The positions that are not dropped, in their order. */
    public static int[] without(int[] positions, BitSet dropped) {
        return dropped.isEmpty()
                ? positions
                : Arrays.stream(positions)
                        .filter(position -> !dropped.get(position))
                        .toArray();
    }
}
