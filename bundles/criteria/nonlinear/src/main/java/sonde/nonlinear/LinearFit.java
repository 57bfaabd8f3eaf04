package sonde.nonlinear;

import java.util.ArrayList;
import java.util.List;

/**
 * The linear estimate of the targets from some signals, built up by Gram and Schmidt's method.
 *
 * @param innovations what each signal adds to those before it
 * @param residuals what the estimate leaves of each target
 */
record LinearFit(Sample sample, List<Quantity> innovations, List<Quantity> residuals) {
    LinearFit with(List<Quantity> signals) {
        List<Quantity> longer = new ArrayList<>(innovations);
        List<Quantity> left = new ArrayList<>(residuals);
        for (Quantity signal : signals) {
            Quantity innovation = signal;
            for (Quantity earlier : longer) {
                innovation = innovation.less(earlier, sample);
            }
            Quantity added = innovation;
            longer.add(added);
            left.replaceAll(residual -> residual.less(added, sample));
        }
        return new LinearFit(sample, longer, left);
    }

    double trace() {
        return residuals.stream().mapToDouble(Quantity::variance).sum();
    }
}
