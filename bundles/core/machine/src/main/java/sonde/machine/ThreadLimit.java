package sonde.machine;

import java.util.function.Supplier;

/**
 * The threads that the user allows the command under way. It is for code that a plug-in calls, such as the reader of
 * tables, to which no {@link Workers} can be handed.
 */
public final class ThreadLimit {
    private static final InheritableThreadLocal<Integer> LIMIT = new InheritableThreadLocal<>();

    private ThreadLimit() {}

    /** Does the work with the limit in force on this thread, and on those that it starts. */
    public static <T> T within(int threads, Supplier<T> work) {
        Integer outer = LIMIT.get();
        LIMIT.set(threads);
        try {
            return work.get();
        } finally {
            LIMIT.set(outer);
        }
    }

    /** One for each core, outside a command. */
    public static int current() {
        Integer limit = LIMIT.get();
        return limit == null ? Runtime.getRuntime().availableProcessors() : limit;
    }
}
