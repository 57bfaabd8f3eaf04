package sonde.search;

import java.math.BigInteger;
import java.util.Arrays;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.Objective;

/** Goes through every way to finish a design. */
final class Enumeration {
    private final Objective objective;
    private final Constraints constraints;
    private final int existing;
    private int[] best;
    private double least = Double.MAX_VALUE;

    private Enumeration(int[] start, Objective objective, Constraints constraints) {
        this.objective = objective;
        this.constraints = constraints;
        existing = constraints.existing().length;
        best = start;
    }

    /** The best design that goes on from {@code start}. */
    static int[] best(int[] start, Objective objective, Constraints constraints) {
        Enumeration all = new Enumeration(start, objective, constraints);
        all.extend(start, -1);
        // Under a budget the best design may leave money for sensors that add nothing.
        return Filling.BY_GAIN.fill(all.best, objective, constraints, sensor -> true);
    }

    /** How many designs there are at most; distances, and the dearer sensors, rule out some. */
    static BigInteger count(Constraints constraints) {
        int[] open = constraints.additions(constraints.existing());
        BigInteger ofSize = BigInteger.ONE;
        BigInteger all = BigInteger.ZERO;
        int largest = largestSize(open, constraints);
        for (int size = 0; size < largest; size++) {
            ofSize = ofSize.multiply(BigInteger.valueOf(open.length - size)).divide(BigInteger.valueOf(size + 1L));
            all = all.add(ofSize);
        }
        return constraints.count().isPresent() ? ofSize : all;
    }

    /** Whether it would visit at most so many designs, counting those that lack only their last sensor. */
    static boolean isWithin(int limit, Constraints constraints) {
        int[] open = constraints.additions(constraints.existing());
        int largest = largestSize(open, constraints);
        double ofSize = 1;
        double visits = 0;
        for (int size = 0; size < largest; size++) {
            double earlier = constraints.count().isPresent() ? ofSize : visits;
            ofSize *= (open.length - size) / (size + 1.0);
            visits = earlier + ofSize;
        }
        return visits <= limit;
    }

    private static int largestSize(int[] open, Constraints constraints) {
        if (constraints.count().isPresent()) {
            return constraints.count().getAsInt();
        }
        // With every site paid for, these are the sensors' own costs. Any design pays for one site at least.
        double[] own = constraints.addedCosts(open, open);
        double firstSite = Double.POSITIVE_INFINITY;
        for (int i = 0; i < open.length; i++) {
            firstSite = Math.min(firstSite, constraints.cost(open[i]) - own[i]);
        }
        Arrays.sort(own);
        double money = (1 + 1e-9) * constraints.budget().orElse(Double.POSITIVE_INFINITY) - firstSite;
        int size = 0;
        while (size < own.length && own[size] <= money) {
            money -= own[size++];
        }
        return size;
    }

    /** Visits the designs that go on from {@code chosen} with sensors numbered above {@code last}. */
    void extend(int[] chosen, int last) {
        Monitor.checkCancelled();
        int[] open = Arrays.stream(constraints.additions(chosen))
                .filter(sensor -> sensor > last)
                .toArray();
        int wanted = constraints.count().isPresent() ? constraints.count().getAsInt() - (chosen.length - existing) : 1;
        if (wanted == 1 && open.length > 0) {
            double[] scores = objective.scoreAdditions(chosen, open);
            int index = Designs.least(scores);
            if (Designs.isBetter(scores[index], least)) {
                least = scores[index];
                best = Designs.join(chosen, open[index]);
            }
        }
        if (wanted > 1 || constraints.count().isEmpty()) {
            for (int i = 0; i + wanted <= open.length; i++) {
                extend(Designs.join(chosen, open[i]), open[i]);
            }
        }
    }
}
