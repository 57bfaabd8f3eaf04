package sonde.priors;

import java.util.Arrays;
import java.util.List;
import sonde.api.model.Distribution;

/** Parameters that are, on some scale, {@code center + spread * root(z)}. */
record Correlated(List<String> names, double[] center, double[] spread, Root root, Scale scale)
        implements Distribution {
    @Override
    public int dimension() {
        return root.dimension();
    }

    @Override
    public double[] transform(double[] standardNormals) {
        double[] values = root.apply(standardNormals);
        for (int i = 0; i < values.length; i++) {
            values[i] = scale.value(center[i] + spread[i] * values[i]);
        }
        return values;
    }

    @Override
    public boolean isGaussian() {
        return scale == Scale.NONE;
    }

    @Override
    public double[] mean() {
        double[] variances = root.variances();
        double[] mean = new double[center.length];
        Arrays.setAll(mean, i -> scale.expected(center[i], spread[i] * spread[i] * variances[i]));
        return mean;
    }
}
