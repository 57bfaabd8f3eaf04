package sonde.it;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for a condition, in place of sleeping for a guessed time. */
public final class Await {
    /** Long enough for a busy machine, and guards only against a hang. -Dsonde.patience sets the minutes. */
    private static final Duration LIMIT = Duration.ofMinutes(Long.getLong("sonde.patience", 4));

    private static final Duration PAUSE = Duration.ofMillis(10);

    private Await() {}

    /** Fails the test if the condition does not come to hold. */
    public static void until(String what, BooleanSupplier condition) {
        until(() -> what, condition);
    }

    static void until(Supplier<String> what, BooleanSupplier condition) {
        if (!atMost(LIMIT, condition)) {
            throw new AssertionError("Waited in vain for " + what.get());
        }
    }

    /** Whether the condition came to hold in time. */
    public static boolean atMost(Duration limit, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return true;
    }
}
