package sonde.pestmodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.format.Covariance;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Prior;
import sonde.linalg.CovarianceRoot;
import sonde.pest.control.PestCase;
import sonde.pest.control.PestParameter;
import sonde.text.Names;

/** The prior that a control file states, drawn as PESTPP-IES draws it: by default, a value beyond a bound is put on it. */
@Component
@SondePlugin(name = PestPrior.NAME, description = "The prior of the pest model's control file, kept within its bounds")
@Designate(ocd = PestPrior.Config.class)
public final class PestPrior implements Prior {
    static final String NAME = "pest";
    static final String BOUNDS = "ies_enforce_bounds";

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "A .unc file or a matrix, in place of that of ++parcov",
                required = false)
        String covariance();
    }

    @Override
    public Distribution create(Settings settings, ModelContext context) {
        PestCase control = PestCase.read(context.modelSettings()
                .path(PestCase.KEY)
                .orElseThrow(() -> new InputException(
                        "The prior 'pest' is that of the model 'pest', which this study does not run. Choose another"
                                + " prior; for a file of PEST's, 'gaussian'.")));
        Set<String> wanted = context.parameters().stream()
                .map(parameter -> Names.key(parameter.name()))
                .collect(Collectors.toSet());
        List<PestParameter> parameters = control.adjustable().stream()
                .filter(parameter -> wanted.isEmpty() || wanted.contains(parameter.name()))
                .toList();
        Map<String, Integer> positions = new HashMap<>();
        for (PestParameter parameter : parameters) {
            check(control, parameter);
            positions.put(parameter.name(), positions.size());
        }
        Covariance covariance = control.prior(settings.path("covariance"), context.monitor());
        CovarianceRoot root =
                CovarianceRoot.of(covariance, parameters.size(), name -> positions.getOrDefault(name, -1));
        boolean bounded = keepsToBounds(control);
        if (bounded) {
            warnOfPiling(parameters, root.variances(), context.monitor());
        }
        return new Draws(parameters, root, bounded);
    }

    static boolean keepsToBounds(PestCase control) {
        return control.options().flag(BOUNDS).orElse(true);
    }

    private static void check(PestCase control, PestParameter parameter) {
        double center = center(parameter);
        if (center < parameter.lower()
                || center > parameter.upper()
                || !Double.isFinite(parameter.transformed(parameter.lower()))) {
            throw new InputException(control.file() + ": the value " + center + " of " + Names.quoted(parameter.name())
                    + " must lie within its bounds " + parameter.lower() + " and " + parameter.upper()
                    + ", and all three must be positive for a log parameter.");
        }
    }

    /** With a standard deviation as wide as the bounds, over 60% of the draws lie on one of them. */
    private static void warnOfPiling(List<PestParameter> parameters, double[] variances, Monitor monitor) {
        List<String> wide = new ArrayList<>();
        for (int i = 0; i < variances.length; i++) {
            PestParameter parameter = parameters.get(i);
            if (Math.sqrt(variances[i])
                    > parameter.transformed(parameter.upper()) - parameter.transformed(parameter.lower())) {
                wide.add(parameter.name());
            }
        }
        if (!wide.isEmpty()) {
            monitor.warn("The prior of " + Names.some(wide) + " is wider than the bounds, so most draws lie on a bound."
                    + " For a log parameter, the standard deviation must be that of log10 of it.");
        }
    }

    private static double center(PestParameter parameter) {
        return parameter.mean().orElse(parameter.value());
    }

    /** Its {@link #mean()} is the initial values, where PEST holds a parameter that is fixed. */
    private record Draws(List<PestParameter> parameters, CovarianceRoot root, boolean bounded) implements Distribution {
        @Override
        public List<String> names() {
            return parameters.stream().map(PestParameter::name).toList();
        }

        @Override
        public int dimension() {
            return root.dimension();
        }

        @Override
        public double[] transform(double[] standardNormals) {
            double[] values = root.apply(standardNormals);
            for (int i = 0; i < values.length; i++) {
                PestParameter parameter = parameters.get(i);
                double value = logarithm(i) == Logarithm.LOG10
                        ? center(parameter) * StrictMath.pow(10, values[i])
                        : center(parameter) + values[i];
                values[i] = bounded ? Math.max(parameter.lower(), Math.min(parameter.upper(), value)) : value;
            }
            return values;
        }

        @Override
        public boolean isGaussian() {
            return false;
        }

        @Override
        public Logarithm logarithm(int parameter) {
            return parameters.get(parameter).treatment() == PestParameter.Treatment.LOG
                    ? Logarithm.LOG10
                    : Logarithm.NONE;
        }
    }
}
