package sonde.priors;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.format.TableFormat;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Parameter;
import sonde.api.model.Prior;
import sonde.text.Names;

/** Any multivariate Gaussian, from files. */
@Component
@SondePlugin(name = "gaussian", description = "A multivariate Gaussian from files of the mean and the covariance")
@Designate(ocd = GaussianPrior.Config.class)
public final class GaussianPrior implements Prior {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(name = Settings.FILE, description = "A square matrix, with or without parameter names")
        String covariance();

        @AttributeDefinition(name = Settings.FILE, required = false, description = "One row or column; else zeros")
        String mean();

        @AttributeDefinition(description = Scale.DESCRIPTION)
        String transform() default "none";
    }

    private final List<TableFormat> formats;

    /** Takes the formats in rising rank, as Declarative Services gives them. */
    @Activate
    public GaussianPrior(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<TableFormat> formats) {
        this.formats = List.copyOf(formats);
    }

    @Override
    public Distribution create(Settings settings, ModelContext context) {
        MatrixFile covariance = MatrixFile.read(settings, "covariance", formats).square();
        MatrixFile mean = settings.has("mean")
                ? MatrixFile.read(settings, "mean", formats).vector()
                : null;
        List<String> names = context.parameters().stream().map(Parameter::name).toList();
        if (names.isEmpty()) {
            names = covariance.columnNames().isEmpty() && mean != null ? mean.columnNames() : covariance.columnNames();
        }
        if (names.isEmpty()) {
            names = IntStream.range(0, covariance.values().length)
                    .mapToObj(i -> "p" + i)
                    .toList();
        }
        double[] center = mean == null ? new double[names.size()] : mean.pickVector(names);
        double[][] matrix = covariance.pickSquare(names);
        double[] sd = new double[matrix.length];
        for (int i = 0; i < sd.length; i++) {
            if (matrix[i][i] < 0) {
                throw covariance.invalid("gives " + Names.quoted(names.get(i)) + " a negative variance. Correct it");
            }
            sd[i] = Math.sqrt(matrix[i][i]);
        }
        Root root = new Correlations(covariance, names, matrix, sd).root();
        return new Correlated(names, center, sd, root, Scale.of(settings));
    }
}
