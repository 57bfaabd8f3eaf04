package sonde.api.runner;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Settings;

/**
 * Has a scheduler run commands on machines that see the same files as this one. A study chooses one with {@code
 * --runner} or a {@code [runner]} table. Sonde divides the work, gathers the results and submits again what was lost.
 *
 * <p>A runner keeps what it must remember of a job in the job's folder: after a crash, another process asks about it.
 */
@ConsumerType
public interface Runner {
    /** The most tasks that the runs should be divided among. */
    int tasks(Settings settings);

    /**
     * Hands over the job's tasks, and returns without waiting for them.
     *
     * @throws sonde.api.SondeException if the scheduler refuses
     */
    void submit(Settings settings, Job job) throws InterruptedException;

    /**
     * The tasks that are waiting or running; none if the job was never submitted.
     *
     * @throws sonde.api.SondeException if the scheduler does not answer; Sonde asks again later
     */
    Set<Integer> unfinished(Settings settings, Job job) throws InterruptedException;

    /** Tells the scheduler to end the job's unfinished tasks. */
    void cancel(Settings settings, Job job) throws InterruptedException;
}
