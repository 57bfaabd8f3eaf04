package sonde.engine.problem;

import java.util.Locale;

/** A way from an ensemble, a prior and a surrogate to the joint Gaussian. See docs/method.md. */
public enum Estimator {
    /** The ensemble's own covariances. A linear surrogate cancels out of them exactly, so none is needed. */
    SAMPLE,
    /** The prior and the surrogate, as if the surrogate had no error. */
    SURROGATE_ONLY,
    /** The surrogate's error as more noise, independent of the parameters. */
    ENHANCED,
    /** The surrogate corrected by a ridge regression of its error, and what is left as more noise. */
    REGRESSION;

    /** What users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean needsLinearModel() {
        return this != SAMPLE;
    }

    public boolean needsEnsemble() {
        return this != SURROGATE_ONLY;
    }
}
