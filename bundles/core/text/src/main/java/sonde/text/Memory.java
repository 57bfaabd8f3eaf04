package sonde.text;

import java.nio.file.Path;
import java.util.Locale;
import sonde.api.InputException;

/** Refuses a file before it can exhaust the heap. */
public final class Memory {
    private static final double SHARE = 0.6;

    private Memory() {}

    /** Throws unless {@code bytes} of the file's content fit in the heap with room left to work. */
    public static void require(Path file, double bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > SHARE * heap) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s needs a heap of at least %,.0f MB, and Java has %,d MB. Grant more with SONDE_JAVA_OPTS=-Xmx...,"
                            + " or save a large ensemble as .npy, which is read piece by piece.",
                    file,
                    Math.ceil(bytes / SHARE / (1 << 20)),
                    heap >> 20));
        }
    }
}
