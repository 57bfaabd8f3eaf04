package sonde.linalg;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Says when the vector kernel is worth using. Until the JIT compiler has compiled it, it is a thousand times slower
 * than the plain one. So a background thread rehearses it, and products switch over in mid-flight once it runs fast.
 */
final class VectorSupport {
    private static final int PROBE_DEPTH = 64;

    /** Compiled, a probe takes a fraction of a microsecond; otherwise tens. */
    private static final long COMPILED_NANOS = 3_000;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final AtomicBoolean READY = new AtomicBoolean();

    private VectorSupport() {}

    static boolean isReady() {
        return READY.get();
    }

    static void warmUp() {
        if (STARTED.compareAndSet(false, true)) {
            Thread thread = new Thread(VectorSupport::rehearse, "sonde-kernel-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void rehearse() {
        try {
            VectorKernel kernel = VectorKernel.ofThisThread();
            long deadline = System.nanoTime() + PATIENCE_NANOS;
            while (!READY.get() && System.nanoTime() < deadline) {
                for (int i = 0; i < 200; i++) {
                    kernel.rehearse(2);
                }
                long start = System.nanoTime();
                kernel.rehearse(PROBE_DEPTH);
                READY.set(System.nanoTime() - start < COMPILED_NANOS);
                LockSupport.parkNanos(500_000);
            }
        } catch (NoClassDefFoundError e) {
            // This JVM offers no Vector API, so the plain kernel stays.
        }
    }
}
