package sonde.priors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Prior;
import sonde.text.Names;

/** Parameters that are independent of each other, each with a distribution of its own or all with the same. */
@Component
@SondePlugin(name = "independent", description = "Independent normal, log-normal, uniform or log-uniform parameters")
@Designate(ocd = IndependentPrior.Config.class)
public final class IndependentPrior implements Prior {
    private static final List<String> COLUMNS = List.of("parameter", "distribution", "mean", "sd", "lower", "upper");

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                name = Settings.FILE,
                required = false,
                description = "A row a parameter or glob: parameter, distribution, and mean and sd or lower and upper")
        String table();

        @AttributeDefinition(description = "Without a table: normal, log-normal, uniform or log-uniform")
        String distribution() default "normal";

        @AttributeDefinition(required = false, description = "Without a table: the mean; of ln(value) if log-normal")
        double mean();

        @AttributeDefinition(required = false, description = "Without a table: the sd; of ln(value) if log-normal")
        double sd();

        @AttributeDefinition(required = false, description = "Without a table: the lower bound; mean - 2 sd if normal")
        double lower();

        @AttributeDefinition(required = false, description = "Without a table: the upper bound; mean + 2 sd if normal")
        double upper();
    }

    @Override
    public Distribution create(Settings settings, ModelContext context) {
        ParameterTable table = ParameterTable.of(settings, context, COLUMNS);
        List<String> names = table.names();
        if (!settings.has("table")) {
            return new Independent(names, Collections.nCopies(names.size(), Marginal.of(Entry.of(settings))));
        }
        for (String column : COLUMNS) {
            if (settings.has(column)) {
                throw settings.invalid(column, "cannot go with 'table'. Make it a column there");
            }
        }
        List<Marginal> marginals = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Entry> rows = table.rows().get(i);
            if (rows.isEmpty()) {
                throw settings.invalid(
                        "table",
                        "has no row for " + Names.quoted(names.get(i)) + ". Add one, or a glob that matches it");
            }
            marginals.add(Marginal.of(rows.get(0)));
        }
        return new Independent(names, marginals);
    }

    private record Independent(List<String> names, List<Marginal> marginals) implements Distribution {
        @Override
        public int dimension() {
            return marginals.size();
        }

        @Override
        public double[] transform(double[] standardNormals) {
            double[] values = new double[marginals.size()];
            Arrays.setAll(values, i -> marginals.get(i).transform(standardNormals[i]));
            return values;
        }

        @Override
        public boolean isGaussian() {
            return marginals.stream().allMatch(marginal -> marginal.family() == Marginal.Family.NORMAL);
        }

        @Override
        public double[] mean() {
            return marginals.stream().mapToDouble(Marginal::mean).toArray();
        }
    }
}
