package sonde.launcher;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into an interrupt of the main thread, and gives that thread time to clean up. */
final class Shutdown extends Thread {
    private static final int PATIENCE_SECONDS = 30;

    private final Thread main;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int status = 1;
    private volatile Runnable lastResort = () -> {};

    private Shutdown(Thread main) {
        super("sonde-shutdown");
        this.main = main;
    }

    static Shutdown ofThisThread() {
        Shutdown shutdown = new Shutdown(Thread.currentThread());
        Runtime.getRuntime().addShutdownHook(shutdown);
        return shutdown;
    }

    /** What to do in place of the main thread, should it not end in time. */
    void beforeHalt(Runnable action) {
        lastResort = action;
    }

    /** Ends the process, whatever threads a bundle has left running. */
    void exit(int exitStatus) {
        System.out.flush();
        status = exitStatus;
        ended.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException e) {
            return; // A signal came first, and the hook now ends the process.
        }
        System.exit(exitStatus);
    }

    @Override
    public void run() {
        main.interrupt();
        try {
            if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("The run did not stop within " + PATIENCE_SECONDS + " seconds, and was abandoned.");
                lastResort.run();
            }
        } catch (InterruptedException e) {
            lastResort.run();
        }
        Runtime.getRuntime().halt(status);
    }
}
