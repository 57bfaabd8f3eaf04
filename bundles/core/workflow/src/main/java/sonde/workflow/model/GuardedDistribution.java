package sonde.workflow.model;

import java.util.List;
import java.util.Optional;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Point;
import sonde.api.model.Prior;
import sonde.study.plugin.Chosen;
import sonde.text.Names;
import sonde.text.Phrases;

/** A plug-in's distribution, whose faults name the plug-in. */
record GuardedDistribution(
        Chosen<Prior> prior, Distribution inner, List<String> names, int dimension, boolean isGaussian)
        implements Distribution {
    static Distribution create(Chosen<Prior> prior, ModelContext context) {
        return prior.call(service -> {
            Distribution inner = service.create(prior.settings(), context);
            return new GuardedDistribution(
                    prior, inner, List.copyOf(inner.names()), inner.dimension(), inner.isGaussian());
        });
    }

    @Override
    public double[] transform(double[] standardNormals) {
        return prior.guard(() -> counted(inner.transform(standardNormals)));
    }

    @Override
    public double[] mean() {
        return prior.guard(() -> counted(inner.mean()));
    }

    @Override
    public Logarithm logarithm(int parameter) {
        return prior.call(service -> inner.logarithm(parameter));
    }

    @Override
    public Optional<Point> place(int parameter) {
        return prior.call(service -> inner.place(parameter));
    }

    private double[] counted(double[] values) {
        if (values.length != names.size()) {
            throw prior.fault("gave " + values.length + " values for " + Phrases.count(names.size(), "parameter"));
        }
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw prior.fault("gave NaN for " + Names.quoted(names.get(i)));
            }
        }
        return values;
    }
}
