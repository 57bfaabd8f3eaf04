package sonde.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.RealizationSet;
import sonde.api.design.Threshold;
import sonde.api.predict.TrainingSet;
import sonde.api.validate.Metric;

/** Acting has a cost. Not acting does damage if a threshold is passed. Each run takes the action of least expected loss. */
@Component
@SondePlugin(name = "decision", description = "The expected loss of deciding whether to act on --above or --below")
@Designate(ocd = Decision.Config.class)
public final class Decision implements Metric {
    /** With fewer runs on either side of the threshold, the saving can be off by a third of the perfect one. */
    private static final int ENOUGH = 50;

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "What acting costs, in the unit of the sensors' costs", min = "0")
        double cost();

        @AttributeDefinition(description = "What not acting costs if the threshold is passed", min = "0")
        double damage();
    }

    @Override
    public String name(Settings settings) {
        Config config = settings.as(Config.class);
        if (!(config.cost() > 0)) {
            throw settings.invalid("cost", "must be above 0: if acting is free, there is nothing to decide");
        } else if (!(config.damage() > config.cost() && Double.isFinite(config.damage()))) {
            throw settings.invalid(
                    "damage",
                    "must be finite and above the cost: otherwise acting never pays, and there is nothing to decide");
        }
        return "expected loss";
    }

    @Override
    public Judge learn(TrainingSet training, Settings settings) {
        Config config = settings.as(Config.class);
        Threshold threshold = threshold(training.realizations());
        Chance chance = Chance.learn(training, threshold);
        return heldBack -> {
            double[] probabilities = chance.of(heldBack.noisyReadings());
            double[][] targets = heldBack.targets();
            return IntStream.range(0, targets.length)
                    .mapToDouble(i -> {
                        double truth = targets[i][threshold.column()];
                        // A record may lack the target, and then counts as what was expected of it.
                        double passed = Double.isNaN(truth) ? probabilities[i] : threshold.isPassedBy(truth) ? 1 : 0;
                        return probabilities[i] * config.damage() > config.cost()
                                ? config.cost()
                                : passed * config.damage();
                    })
                    .toArray();
        };
    }

    @Override
    public OptionalDouble perfect(RealizationSet scored, Settings settings) {
        double passing = Arrays.stream(weights(scored, 1)).sum();
        double known = passing + Arrays.stream(weights(scored, 0)).sum();
        return OptionalDouble.of(known > 0 ? settings.as(Config.class).cost() * passing / known : 0);
    }

    @Override
    public List<String> doubts(RealizationSet all, Settings settings) {
        String target = "'" + threshold(all).target() + "'";
        long passing = effective(weights(all, 1));
        long others = effective(weights(all, 0));
        List<String> doubts = new ArrayList<>();
        if (Math.min(passing, others) < ENOUGH) {
            doubts.add("The threshold of " + target + " is "
                    + (passing <= others ? "passed in only " + passing : "kept in only " + others)
                    + " of the runs. With under " + ENOUGH
                    + ", the saving can be off by a third of what perfect information saves. Use more runs.");
        }
        if (all.targetNames().size() > 1) {
            doubts.add("The decision rests on " + target + " alone, but the study has "
                    + all.targetNames().size()
                    + " targets. Sensors that are chosen for it alone, with --primary, may save more.");
        }
        return doubts;
    }

    private static long effective(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return sum == 0
                ? 0
                : Math.round(sum
                        * sum
                        / Arrays.stream(weights).map(weight -> weight * weight).sum());
    }

    /** Of the runs with this outcome: 1 where the threshold is passed, and 0 where it is not. */
    private static double[] weights(RealizationSet runs, int outcome) {
        Threshold threshold = threshold(runs);
        double[] weights = runs.weights();
        double[][] values = new double[weights.length][1];
        runs.targetValues().copyColumns(threshold.column(), 1, values);
        return IntStream.range(0, weights.length)
                .filter(i -> !Double.isNaN(values[i][0]) && threshold.isPassedBy(values[i][0]) == (outcome == 1))
                .mapToDouble(i -> weights[i])
                .toArray();
    }

    private static Threshold threshold(RealizationSet runs) {
        if (runs.thresholds().size() != 1) {
            throw new InputException("The metric 'decision' needs one threshold, and the study has "
                    + runs.thresholds().size() + ". Give --above NAME=VALUE or --below NAME=VALUE.");
        }
        return runs.thresholds().get(0);
    }
}
