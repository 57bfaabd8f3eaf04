package sonde.tsunami.prior;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Parameter;
import sonde.api.model.Prior;
import sonde.linalg.Decompositions;
import sonde.tsunami.Checks;
import sonde.tsunami.fault.FaultFile;
import sonde.tsunami.fault.Patch;

/** Ruptures of about one magnitude, after LeVeque, Waagan, González, Rim and Lin (2016), with independent rakes. */
@Component
@SondePlugin(name = "slip-rake", description = "Gaussian slip and rake on fault patches, for a given magnitude")
@Designate(ocd = SlipRakePrior.Config.class)
public final class SlipRakePrior implements Prior {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                name = Settings.FILE,
                required = false,
                description = "A table of fault patches; without it, the model's")
        String fault();

        @AttributeDefinition(description = "Moment magnitude of the mean slip", min = "0", max = "10")
        double magnitude() default 8.5;

        @AttributeDefinition(description = "Shear modulus of the rock, in Pa", min = "0")
        double rigidity() default 4e10;

        @AttributeDefinition(description = "How sharply the mean slip falls to zero at the fault's bottom", min = "0")
        double taper() default 20;

        @AttributeDefinition(description = "Standard deviation of a slip, as a fraction of its mean", min = "0")
        double slipVariation() default 0.5;

        @AttributeDefinition(description = "Correlation length of slip along strike, in km", min = "0")
        double strikeLengthKm() default 80;

        @AttributeDefinition(description = "Correlation length of slip down dip, in km", min = "0")
        double dipLengthKm() default 60;

        @AttributeDefinition(description = "Mean rake, in degrees; 90 is a thrust", min = "-360", max = "360")
        double rakeMean() default 90;

        @AttributeDefinition(description = "Standard deviation of a rake, in degrees", min = "0")
        double rakeSd() default 10;
    }

    @Override
    public Distribution create(Settings settings, ModelContext context) {
        Config config = settings.as(Config.class);
        Path file = settings.path("fault")
                .or(() -> context.modelSettings().path("fault"))
                .orElseThrow(() -> settings.invalid("fault", "must name a table of patches, as the model has none"));
        List<Patch> patches = FaultFile.read(file);
        double[] means = Slips.means(
                patches,
                Checks.within(settings, "magnitude", config.magnitude(), 0, 10),
                Checks.within(settings, "rigidity", config.rigidity(), 1e6, 1e13),
                Checks.within(settings, "taper", config.taper(), 0.001, 1e6));
        double[][] correlation = Slips.correlation(
                patches,
                1000 * Checks.positive(settings, "strike-length-km", config.strikeLengthKm()),
                1000 * Checks.positive(settings, "dip-length-km", config.dipLengthKm()));
        double[][] factor = Decompositions.cholesky(correlation)
                .orElseThrow(() -> new InputException("The slips of some patches in " + file + " cannot be told apart."
                        + " Remove patches that overlap, or shorten the prior's correlation lengths."));
        RuptureDistribution all = RuptureDistribution.of(
                patches,
                new RuptureDistribution.Slip(
                        means, Checks.positive(settings, "slip-variation", config.slipVariation()), factor),
                Checks.within(settings, "rake-mean", config.rakeMean(), -360, 360),
                Checks.positive(settings, "rake-sd", config.rakeSd()));
        List<String> wanted = context.parameters().stream().map(Parameter::name).toList();
        return wanted.isEmpty() ? all : all.marginal(wanted, file);
    }
}
