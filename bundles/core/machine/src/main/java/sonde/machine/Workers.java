package sonde.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;

/**
 * Runs loops on a limited number of threads. Loops may nest: an inner one takes threads as they fall idle. No thread
 * outlives its loop, so none can pin the classes of a plug-in that has been replaced.
 */
public final class Workers {
    private final int threads;

    /** Briefly negative where a thread has lent its place while it waited, and has come back. */
    private final AtomicInteger idle;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
        this.threads = threads;
        this.idle = new AtomicInteger(threads - 1);
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs the task for 0 to {@code count - 1}, started in that order. The first exception interrupts the other tasks
     * and is thrown here once they have ended; so is a {@link CancellationException} if this thread is interrupted.
     */
    public void forEach(int count, IntConsumer task) {
        Loop loop = new Loop(count, task);
        List<Thread> helpers = new ArrayList<>();
        loop.work(() -> recruit(loop, helpers));
        if (!helpers.isEmpty()) {
            idle.incrementAndGet();
            awaitAll(helpers, loop);
            idle.decrementAndGet();
        }
        loop.rethrow();
    }

    private void recruit(Loop loop, List<Thread> helpers) {
        for (int left = loop.unstarted(); left > 0 && idle.getAndUpdate(n -> n > 0 ? n - 1 : n) > 0; left--) {
            Thread helper = new Thread(() -> help(loop), "sonde-worker");
            helper.setDaemon(true);
            helpers.add(helper);
            helper.start();
        }
    }

    /** The results of the task for 0 to {@code count - 1}, in that order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, i -> results.set(i, task.apply(i)));
        return results;
    }

    private void help(Loop loop) {
        try {
            loop.work(() -> {});
        } finally {
            idle.incrementAndGet();
        }
    }

    private static void awaitAll(List<Thread> helpers, Loop loop) {
        boolean interrupted = false;
        boolean stopped = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                // Once only, so that a task's own cleaning up is not interrupted.
                if (!stopped && loop.failure.get() != null) {
                    helpers.forEach(Thread::interrupt);
                    stopped = true;
                }
                try {
                    helper.join(50);
                } catch (InterruptedException e) {
                    interrupted = true;
                    loop.failure.compareAndSet(null, new CancellationException("Cancelled."));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Loop {
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntConsumer task;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        int unstarted() {
            return count - next.get();
        }

        void work(Runnable beforeEach) {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    Monitor.checkCancelled();
                    beforeEach.run();
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }

        void rethrow() {
            Throwable thrown = failure.get();
            if (thrown instanceof RuntimeException e) {
                throw e;
            } else if (thrown instanceof Error e) {
                throw e;
            }
        }
    }
}
