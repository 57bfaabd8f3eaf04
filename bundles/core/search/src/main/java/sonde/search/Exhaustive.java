package sonde.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;
import sonde.api.design.Search;

/** Scores every design that the constraints allow. */
@Component
@SondePlugin(name = "exhaustive", description = "Scores every design; for small problems only")
@Designate(ocd = Exhaustive.Config.class)
public final class Exhaustive implements Search {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "The most designs to score; a larger problem is refused", min = "1")
        long limit() default 2_000_000;
    }

    @Override
    public void check(Constraints constraints, Settings settings) {
        long limit = settings.as(Config.class).limit();
        BigInteger count = Enumeration.count(constraints);
        if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "An exhaustive search would score up to " + (count.bitLength() < 64 ? "%,.0f" : "%.2e")
                            + " designs, and its limit is %,d. Use --search exchange, or fewer sensors or"
                            + " candidates, or raise the limit with --set search.limit=N.",
                    new BigDecimal(count),
                    limit));
        }
    }

    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings) {
        check(constraints, settings);
        int[] existing = constraints.existing();
        return Designs.byMerit(Enumeration.best(existing, objective, constraints), existing.length, objective);
    }
}
