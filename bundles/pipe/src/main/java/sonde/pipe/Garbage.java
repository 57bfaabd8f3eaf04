package sonde.pipe;

/** Java would fill a heap of most of the machine's memory before it looked at what earlier calls have left. */
final class Garbage {
    /** More than the nursery holds, so that small calls are seldom held up. */
    private static final long MUCH = 64L << 20;

    private long live;

    void collectIfMuch() {
        if (used() > live + MUCH) {
            System.gc();
            live = used();
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
