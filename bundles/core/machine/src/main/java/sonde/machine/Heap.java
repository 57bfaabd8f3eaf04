package sonde.machine;

import java.util.Locale;
import sonde.api.InputException;

/** Refuses work that would not fit in memory before it is begun, and says how to grant more. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    /** A collector keeps part of what -Xmx grants to itself. */
    private static final double MARGIN = 1.15;

    private Heap() {}

    /** The most that Java may use. */
    public static double bytes() {
        return (double) Runtime.getRuntime().maxMemory();
    }

    /**
     * Throws unless the heap has so many bytes.
     *
     * @param subject what needs them, in the singular
     * @param otherWay what would also help, such as {@code ask for fewer}
     */
    public static void require(String subject, double needed, String otherWay) {
        require(subject, needed, needed, otherWay);
    }

    /** The same for one step of a work that may take up to {@code ample} bytes, so that the advice holds for all of it. */
    public static void require(String subject, double needed, double ample, String otherWay) {
        if (needed > bytes()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s needs a heap of about %,.0f MB, and Java has %,.0f MB. Grant more with"
                            + " SONDE_JAVA_OPTS=-Xmx%.0fm%s, or %s.",
                    subject,
                    Math.ceil(needed / MEGABYTE),
                    Math.floor(bytes() / MEGABYTE),
                    Math.ceil(MARGIN * Math.max(needed, ample) / MEGABYTE) + 64,
                    ample > needed ? ", which is ample for the work that follows" : "",
                    otherWay));
        }
    }
}
