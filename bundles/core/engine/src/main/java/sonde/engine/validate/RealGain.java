package sonde.engine.validate;

import sonde.api.result.Validation;

/** Tells a gain that held-out realizations confirm from one that chance could give. */
final class RealGain {
    /** A gain is real if it is this many standard errors above none... */
    private static final double SIGNIFICANT = 2;

    /** ...and at least this share of what the trace claims. */
    private static final double LEAST_SHARE = 0.05;

    private RealGain() {}

    /**
     * Whether the whole design does better than its first so many sensors.
     *
     * @param claimed the share of their trace that the others claim to remove
     */
    static boolean shows(Validation validation, int sensors, double claimed) {
        double before = validation.errors()[sensors];
        double gain = before - validation.error();
        return gain > SIGNIFICANT * validation.gainStandardErrors()[sensors] && gain > LEAST_SHARE * claimed * before;
    }
}
