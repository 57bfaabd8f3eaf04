package sonde.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears how a command is getting on. Any thread may call it.
 *
 * <p>A command is cancelled by interrupting its thread. Long loops call {@link #checkCancelled()}.
 */
@ConsumerType
public interface Monitor {
    /** Ignores everything. */
    Monitor SILENT = new Monitor() {};

    /**
     * Says that {@code done} of a task's {@code total} steps have ended. Calls may be very frequent, and the first should
     * come as the task begins. Its name may end with what it counts, as in {@code Searching: sensor}.
     */
    default void progress(String task, long done, long total) {}

    /** Says something worth knowing that casts no doubt on the result. */
    default void note(String message) {}

    /** Says something that casts doubt on the result. */
    default void warn(String message) {}

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves it interrupted. */
    static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /**
     * Says how the answer was reached, in whole lines, for one who has asked for such detail.
     *
     * @since 1.2
     */
    default void detail(String text) {}
}
