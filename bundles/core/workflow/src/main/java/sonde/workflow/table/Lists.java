package sonde.workflow.table;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Lists whose items are made as they are read, since a study may have millions of columns. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new Computed<>(size, item);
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

    private static final class Computed<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> item;

        Computed(int size, IntFunction<T> item) {
            this.size = size;
            this.item = item;
        }

        @Override
        public T get(int index) {
            return item.apply(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
