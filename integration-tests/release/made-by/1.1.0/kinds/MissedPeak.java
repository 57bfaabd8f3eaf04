package org.example.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Criterion;
import sonde.api.design.IntegerProgram;
import sonde.api.design.RealizationCriterion;
import sonde.api.design.RealizationSet;

/** A realization is missed unless a sensor reads nearly the highest value that any would. */
@Component(service = Criterion.class)
@SondePlugin(name = "missed-peak", description = "Fewest realizations whose peak is missed")
@Designate(ocd = MissedPeak.Config.class)
public final class MissedPeak implements RealizationCriterion {
    @ObjectClassDefinition
    @interface Config {
        double margin() default 0;
    }

    @Override
    public String measure(Settings settings) {
        return "share of peaks missed";
    }

    @Override
    public Losses losses(RealizationSet realizations, Settings settings) {
        double margin = settings.as(Config.class).margin();
        int count = realizations.sensorCount();
        List<int[]> seers = new ArrayList<>();
        for (double[] row : realizations.readingValues().toArray()) {
            double enough = Arrays.stream(row).max().orElseThrow() - margin;
            seers.add(IntStream.range(0, count)
                    .filter(sensor -> Arrays.stream(realizations.readings(sensor)).anyMatch(at -> row[at] >= enough))
                    .toArray());
        }
        return new Misses(count, seers);
    }

    private record Misses(int count, List<int[]> seers) implements Losses {
        @Override
        public double[] losses(int[] sensors) {
            return seers.stream()
                    .mapToDouble(seer -> Arrays.stream(sensors).anyMatch(s -> Arrays.binarySearch(seer, s) >= 0) ? 0 : 1)
                    .toArray();
        }

        /** A variable for each realization, which must be 1 unless one of its seers is chosen. */
        @Override
        public Optional<IntegerProgram> program() {
            double[] costs = new double[count + seers.size()];
            Arrays.fill(costs, count, costs.length, 1.0 / seers.size());
            List<IntegerProgram.Inequality> covers = new ArrayList<>();
            for (int[] seer : seers) {
                int[] variables = Arrays.copyOf(seer, seer.length + 1);
                variables[seer.length] = count + covers.size();
                double[] ones = new double[variables.length];
                Arrays.fill(ones, 1);
                covers.add(new IntegerProgram.Inequality(variables, ones, 1));
            }
            return Optional.of(new IntegerProgram(count, 0, costs, covers));
        }
    }
}
