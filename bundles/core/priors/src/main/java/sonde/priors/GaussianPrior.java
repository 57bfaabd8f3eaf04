package sonde.priors;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.CollectionType;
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

    /** Takes the formats with their service properties, in any order. */
    @Activate
    public GaussianPrior(
            @Reference(
                            collectionType = CollectionType.TUPLE,
                            policyOption = ReferencePolicyOption.GREEDY,
                            service = TableFormat.class)
                    List<Map.Entry<Map<String, Object>, TableFormat>> formats) {
        this.formats = formats.stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(GaussianPrior::ranking).reversed()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static int ranking(Map<String, Object> properties) {
        return properties.get("service.ranking") instanceof Integer ranking ? ranking : 0;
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
