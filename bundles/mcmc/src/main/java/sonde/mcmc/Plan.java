package sonde.mcmc;

import java.util.OptionalDouble;
import sonde.api.Settings;

/**
 * How long the chains are, and what is kept of them.
 *
 * @param stepSize empty where it is to be tuned
 */
record Plan(int chains, long steps, long burnIn, OptionalDouble stepSize, int draws) {
    /** Years of work for the fastest model, and small enough that no count overflows. */
    private static final long MOST_STEPS = 1_000_000_000_000L;

    static Plan of(Settings settings, int draws) {
        PcnSampler.Config config = settings.as(PcnSampler.Config.class);
        if (config.chains() < 1) {
            throw settings.invalid("chains", "must be at least 1");
        }
        if (config.steps() < ChainMoments.BATCHES || config.steps() > MOST_STEPS) {
            throw settings.invalid("steps", "must be from " + ChainMoments.BATCHES + " to " + MOST_STEPS);
        }
        if (config.burnIn() < 0 || config.burnIn() > MOST_STEPS) {
            throw settings.invalid("burn-in", "must be from 0 to " + MOST_STEPS);
        }
        if (settings.has("step-size") && !(config.stepSize() > 0 && config.stepSize() <= 1)) {
            throw settings.invalid("step-size", "must be above 0 and at most 1");
        }
        if (draws > config.chains() * config.steps()) {
            throw settings.invalid("steps", "is too few for " + draws + " draws. Raise it, or ask for fewer draws");
        }
        return new Plan(
                config.chains(),
                config.steps(),
                settings.has("burn-in") ? config.burnIn() : config.steps() / 4,
                settings.has("step-size") ? OptionalDouble.of(config.stepSize()) : OptionalDouble.empty(),
                draws);
    }

    long length() {
        return burnIn + steps;
    }

    /** The chains give the draws in turn. */
    int drawsOf(int chain) {
        return draws / chains + (chain < draws % chains ? 1 : 0);
    }
}
