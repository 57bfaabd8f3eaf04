package sonde.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import sonde.api.design.IntegerProgram;
import sonde.api.design.IntegerProgram.Inequality;

/**
 * Lower bounds on a program by Lagrangian relaxation (Fisher 1981). Any prices on the inequalities that are not negative
 * give a true bound, so nothing rests on the subgradient steps that look for good ones.
 *
 * @param size how many sensors a whole design has, where that is fixed
 * @param caps for each inequality, the price above which it is cheaper to meet it by a variable of its own
 * @param scales how far a step moves each price for the same shortfall
 */
record Relaxation(
        IntegerProgram program, List<Inequality> inequalities, OptionalInt size, double[] caps, double[] scales) {
    /** Impacts give caps of very different sizes. Steps of one length would only throw the small prices from end to end. */
    static Relaxation of(IntegerProgram program, List<Inequality> inequalities, OptionalInt size) {
        int[] uses = new int[program.costs().length];
        inequalities.forEach(row -> Arrays.stream(row.variables()).forEach(j -> uses[j]++));
        double[] caps = inequalities.stream()
                .mapToDouble(row -> cap(row, program, uses))
                .toArray();
        double usual = Arrays.stream(caps).filter(Double::isFinite).average().orElse(1);
        return new Relaxation(
                program,
                inequalities,
                size,
                caps,
                Arrays.stream(caps)
                        .map(cap -> Double.isFinite(cap) ? cap / usual : 1)
                        .toArray());
    }

    private static double cap(Inequality row, IntegerProgram program, int[] uses) {
        boolean covers = row.least() <= 1 && Arrays.stream(row.factors()).allMatch(factor -> factor == 1);
        return Arrays.stream(row.variables())
                .filter(j -> covers && j >= program.sensors() && uses[j] == 1)
                .mapToDouble(j -> program.costs()[j])
                .filter(cost -> cost > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The step is halved after so many that did not raise the bound. */
    private static final int PATIENCE = 8;

    /** A step is divided by the squared shortfalls. Below this it would give prices so large that they drown the costs. */
    private static final double ROUNDING = 1e-10;

    /**
     * A bound on the designs that have the chosen sensors, and otherwise only open ones.
     *
     * @param costs of the variables, less what the prices pay for them
     * @param marginal the cost above which an open sensor is not taken
     */
    record Bound(double value, double[] prices, double[] costs, double marginal) {
        /** The bound on those of the designs that have this open sensor. */
        double with(int sensor) {
            return value + Math.max(0, costs[sensor] - marginal);
        }
    }

    /** The best bound in so many steps from these prices. It aims at {@code aim}, and stops above {@code enough}. */
    Bound raise(double[] start, int[] chosen, int[] open, int steps, double enough, double aim) {
        double[] values = new double[program.costs().length];
        Bound now = at(start, chosen, open, values);
        Bound best = now;
        double pace = 1.5;
        int idle = 0;
        for (int step = 0; step < steps && best.value() <= enough; step++) {
            double[] shortfalls = shortfalls(now.prices(), values);
            double squares = IntStream.range(0, shortfalls.length)
                    .mapToDouble(i -> scales[i] * shortfalls[i] * shortfalls[i])
                    .sum();
            if (squares < ROUNDING) {
                break;
            }
            double length = pace * (aim - now.value()) / squares;
            double[] prices = now.prices().clone();
            Arrays.setAll(prices, i -> Math.min(caps[i], Math.max(0, prices[i] + length * scales[i] * shortfalls[i])));
            now = at(prices, chosen, open, values);
            if (now.value() > best.value()) {
                best = now;
                idle = 0;
            } else if (++idle % PATIENCE == 0) {
                pace /= 2;
            }
        }
        return best;
    }

    /** Also sets the values that reach the bound. */
    private Bound at(double[] prices, int[] chosen, int[] open, double[] values) {
        double[] costs = program.costs().clone();
        double bound = program.constant();
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] > 0) {
                Inequality row = inequalities.get(i);
                bound += prices[i] * row.least();
                for (int k = 0; k < row.variables().length; k++) {
                    costs[row.variables()[k]] -= prices[i] * row.factors()[k];
                }
            }
        }
        int[] taken = size.isEmpty()
                ? Arrays.stream(open).filter(s -> costs[s] < 0).toArray()
                : cheapest(open, costs, size.getAsInt() - chosen.length);
        Arrays.setAll(values, j -> j >= program.sensors() && costs[j] < 0 ? 1 : 0);
        IntStream.concat(Arrays.stream(chosen), Arrays.stream(taken)).forEach(s -> values[s] = 1);
        for (int j = 0; j < values.length; j++) {
            bound += values[j] * costs[j];
        }
        return new Bound(bound, prices, costs, size.isEmpty() ? 0 : costs[taken[taken.length - 1]]);
    }

    static int[] cheapest(int[] sensors, double[] costs, int count) {
        return Arrays.stream(sensors)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> costs[s]))
                .limit(count)
                .mapToInt(s -> s)
                .toArray();
    }

    /** How far the values miss each inequality; 0 where its price could only go below 0 or above its cap. */
    private double[] shortfalls(double[] prices, double[] values) {
        double[] shortfalls = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            Inequality row = inequalities.get(i);
            double missing = row.least();
            for (int k = 0; k < row.variables().length; k++) {
                missing -= row.factors()[k] * values[row.variables()[k]];
            }
            shortfalls[i] = (missing > 0 ? prices[i] < caps[i] : prices[i] > 0) ? missing : 0;
        }
        return shortfalls;
    }
}
