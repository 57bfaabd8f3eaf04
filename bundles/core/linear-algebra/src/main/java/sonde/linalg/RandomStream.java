package sonde.linalg;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend only on a seed, a purpose and an index, and are the same on every JDK. Stored ensembles
 * are extended with them, so the sequences must never change. For one thread.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final UniformRandomProvider source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    private RandomStream(UniformRandomProvider source) {
        this.source = source;
        this.gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** The stream with this index among those for one purpose, such as {@code prior} or {@code folds}. */
    public static RandomStream of(long seed, String purpose, long index) {
        long first = mix(mix(mix(seed) + purpose.hashCode()) + index);
        return new RandomStream(new XoRoShiRo128PlusPlus(first, mix(first ^ mix(index))));
    }

    /** A step of SplitMix64 (Steele, Lea and Flood 2014), so that neighboring seeds give unrelated states. */
    private static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Independent standard normal numbers. */
    public double[] normals(int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = gaussian.sample();
        }
        return values;
    }

    /** Uniform on [0, 1). */
    public double uniform() {
        return source.nextDouble();
    }

    /** Uniform on 0 to {@code bound - 1}. */
    public int below(int bound) {
        return source.nextInt(bound);
    }

    /** The numbers 0 to {@code count - 1} in random order. */
    public int[] permutation(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int j = below(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
