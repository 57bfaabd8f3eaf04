package sonde.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;
import sonde.api.design.Search;
import sonde.api.design.SharedCost;

/** Greedy selection, and then swaps for as long as they help: of one sensor, of a whole site, or of two among few. */
@Component
@SondePlugin(name = "exchange", description = "Starts from greedy, and swaps sensors while the score improves")
@Designate(ocd = Exchange.Config.class)
public final class Exchange implements Search {
    /** A swap must improve the score by this share of it: less is rounding, and could go round in circles. */
    private static final double WORTH_A_SWAP = 1e-10;

    /** So many designs are scored at once, whatever the objective; and so many by one that is cheap. */
    private static final int FEW = 300;

    private static final int FEW_IF_CHEAP = 10_000;

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "The most times to go through the design's sensors", min = "1")
        int sweeps() default 20;

        @AttributeDefinition(description = "Score every design where they are few; on where the study names no search")
        boolean enumerate() default false;
    }

    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings) {
        return choose(objective, constraints, settings, Monitor.SILENT);
    }

    @Override
    public int[] choose(Objective objective, Constraints constraints, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        int[] existing = constraints.existing();
        UnaryOperator<int[]> swapping = start -> swapped(start, objective, constraints, config.sweeps(), monitor);
        int[] design = swapping.apply(Filling.best(existing, objective, constraints));
        if (config.enumerate() && Enumeration.isWithin(objective.isCheap() ? FEW_IF_CHEAP : FEW, constraints)) {
            design = better(design, Enumeration.best(existing, objective, constraints), objective);
        } else {
            for (int left = config.sweeps(); left > 0; left--) {
                int[] moved = pairsSwapped(sitesClosed(design, objective, constraints), objective, constraints);
                if (Arrays.equals(moved, design)) {
                    break;
                }
                design = swapping.apply(moved);
            }
        }
        return Designs.byMerit(design, existing.length, objective);
    }

    private static int[] swapped(
            int[] start, Objective objective, Constraints constraints, int sweeps, Monitor monitor) {
        int[] existing = constraints.existing();
        int[] design = start;
        Sweep sweep = new Sweep(objective, constraints, objective.score(design), monitor);
        for (int left = sweeps; left > 0 && design.length > existing.length; left--) {
            int[] before = design;
            design = Designs.join(
                    existing, sweep.run(existing, Arrays.copyOfRange(design, existing.length, design.length)));
            if (Arrays.equals(before, design)) {
                break;
            }
        }
        // A late swap may have freed money, or room, for one more.
        return Filling.best(design, objective, constraints);
    }

    /** A site's cost comes back only when all its sensors go, which no swap of one of them can show. */
    private static int[] sitesClosed(int[] start, Objective objective, Constraints constraints) {
        int[] design = start;
        for (SharedCost site : constraints.budget().isPresent() ? constraints.sharedCosts() : List.<SharedCost>of()) {
            IntPredicate elsewhere = sensor -> Arrays.binarySearch(site.sensors(), sensor) < 0;
            int[] others = Arrays.stream(design).filter(elsewhere).toArray();
            if (others.length < design.length) {
                int[] refilled = Filling.best(others, objective, constraints, elsewhere);
                design = better(design, Filling.best(refilled, objective, constraints), objective);
            }
        }
        return design;
    }

    /** Among few candidates, and the more so under limits, a better design often differs by two sensors. */
    private static int[] pairsSwapped(int[] start, Objective objective, Constraints constraints) {
        int[] existing = constraints.existing();
        double count = constraints.count().orElse(0);
        double open = constraints.additions(existing).length;
        if (count < 2 || count * (count - 1) * open * (open - 1) / 4 > FEW) {
            return start;
        }
        int[] design = start;
        for (int i = existing.length; i < start.length; i++) {
            for (int j = existing.length; j < i; j++) {
                int one = start[i];
                int other = start[j];
                int[] rest = Arrays.stream(start)
                        .filter(sensor -> sensor != one && sensor != other)
                        .toArray();
                design = better(design, Enumeration.best(rest, objective, constraints), objective);
            }
        }
        return design;
    }

    private static int[] better(int[] design, int[] rival, Objective objective) {
        double score = objective.score(design);
        return isWorthASwap(objective.score(rival), score) ? rival : design;
    }

    private static boolean isWorthASwap(double changed, double score) {
        return changed < score - WORTH_A_SWAP * Math.abs(score);
    }

    private static final class Sweep {
        private final Objective objective;
        private final Constraints constraints;
        private final Monitor monitor;
        private double score;
        private int round;
        private int tried;
        private int size;

        /** The sensors that were found best in their places since the design last changed. */
        private final BitSet settled = new BitSet();

        Sweep(Objective objective, Constraints constraints, double score, Monitor monitor) {
            this.objective = objective;
            this.constraints = constraints;
            this.score = score;
            this.monitor = monitor;
        }

        /** Goes once through the new sensors. */
        int[] run(int[] existing, int[] added) {
            round++;
            tried = 0;
            size = added.length;
            report();
            return improve(existing, added);
        }

        private void report() {
            monitor.progress("Swapping, round " + round + ": sensor", tried, size);
        }

        /**
         * Tries to replace each of a group of sensors while the others stay. Working by halves keeps the start of
         * the list the same from one try to the next, which an objective can use: k log k steps in place of k^2.
         */
        private int[] improve(int[] others, int[] group) {
            if (group.length == 1) {
                int[] instead = replace(others, group);
                tried++;
                report();
                return instead;
            }
            int[] second = Arrays.copyOfRange(group, group.length / 2, group.length);
            int[] first = improve(Designs.join(others, second), Arrays.copyOf(group, group.length / 2));
            return Designs.join(first, improve(Designs.join(others, first), second));
        }

        /** Under a budget, several cheap sensors may take the place of a dear one. */
        private int[] replace(int[] others, int[] sensor) {
            if (settled.get(sensor[0])) {
                return sensor;
            }
            settled.set(sensor[0]);
            int[] design = Filling.best(others, objective, constraints);
            int[] instead = Arrays.copyOfRange(design, others.length, design.length);
            if (instead.length == 0 || Arrays.equals(instead, sensor)) {
                return sensor;
            }
            double changed = objective.score(design);
            if (!isWorthASwap(changed, score)) {
                return sensor;
            }
            score = changed;
            settled.clear();
            settled.set(instead[0], instead.length == 1);
            return instead;
        }
    }
}
