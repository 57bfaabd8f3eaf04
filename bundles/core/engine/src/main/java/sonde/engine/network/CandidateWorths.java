package sonde.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.engine.rules.Rules;
import sonde.linalg.Rows;

/** Works out what each candidate would add to a design, or could take the place of. */
public final class CandidateWorths {
    private static final int MOST_TARGETS = 10;
    private static final int STAND_INS = 3;

    /** Null where the score is not its trace, and so cannot be split by target. */
    private final @Nullable JointGaussian gaussian;

    private final Objective trace;
    private final List<Site> sites;
    private final int[] design;
    private final int[] existing;
    private final int[] fresh;

    /** @param design with its existing sensors */
    public CandidateWorths(JointGaussian gaussian, List<Site> sites, int[] design) {
        this(gaussian, gaussian.traceObjective(), sites, design);
    }

    /** By a score that stands in for the trace. */
    public CandidateWorths(Objective score, List<Site> sites, int[] design) {
        this(null, score, sites, design);
    }

    private CandidateWorths(@Nullable JointGaussian gaussian, Objective trace, List<Site> sites, int[] design) {
        this.gaussian = gaussian;
        this.trace = trace;
        this.sites = sites;
        this.design = design;
        this.existing = Arrays.stream(design).filter(this::exists).toArray();
        this.fresh = Arrays.stream(design).filter(site -> !exists(site)).toArray();
    }

    /**
     * The figures of every candidate.
     *
     * @param lost for each sensor of the design, the rise in the trace without it
     * @param rules say what may stand in; null where the design keeps to none, and then any free candidate may
     */
    public CandidateWorth find(double[] lost, @Nullable Rules rules) {
        double[] bySite = Rows.filled(sites.size(), Double.NaN);
        IntStream.range(0, design.length).forEach(i -> bySite[design[i]] = lost[i]);
        CandidateWorth.Changes total = new CandidateWorth.Changes(falls(existing), falls(design), bySite);
        List<CandidateWorth.StandIn> standIns = new ArrayList<>();
        findStandIns(existing, fresh, trace.score(design), rules, standIns);
        int targets = gaussian == null ? 0 : gaussian.weights().length;
        return new CandidateWorth(
                total,
                gaussian != null && targets > 1 && targets <= MOST_TARGETS ? byTarget(gaussian, targets) : List.of(),
                standIns);
    }

    private double[] falls(int[] chosen) {
        int[] others = outside(chosen);
        double before = trace.score(chosen);
        double[] after = others.length == 0 ? new double[0] : trace.scoreAdditions(chosen, others);
        double[] falls = Rows.filled(sites.size(), Double.NaN);
        IntStream.range(0, others.length).forEach(i -> falls[others[i]] = Math.max(0, before - after[i]));
        return falls;
    }

    private List<CandidateWorth.Changes> byTarget(JointGaussian gaussian, int targets) {
        double[][] alone = fallsByTarget(gaussian, existing, targets);
        double[][] added = fallsByTarget(gaussian, design, targets);
        double[][] lost = unknown(targets);
        double[] whole = gaussian.posteriorVariances(design).clone();
        for (int sensor : design) {
            double[] without = gaussian.posteriorVariances(
                    Arrays.stream(design).filter(site -> site != sensor).toArray());
            IntStream.range(0, targets).forEach(j -> lost[j][sensor] = Math.max(0, without[j] - whole[j]));
        }
        return IntStream.range(0, targets)
                .mapToObj(j -> new CandidateWorth.Changes(alone[j], added[j], lost[j]))
                .toList();
    }

    private double[][] fallsByTarget(JointGaussian gaussian, int[] chosen, int targets) {
        double[][] falls = unknown(targets);
        double[] before = gaussian.posteriorVariances(chosen).clone();
        for (int site : outside(chosen)) {
            Monitor.checkCancelled();
            double[] after = gaussian.posteriorVariances(joined(chosen, site));
            IntStream.range(0, targets).forEach(j -> falls[j][site] = Math.max(0, before[j] - after[j]));
        }
        return falls;
    }

    private double[][] unknown(int targets) {
        return Stream.generate(() -> Rows.filled(sites.size(), Double.NaN))
                .limit(targets)
                .toArray(double[][]::new);
    }

    /** By halves, so that the start of the list stays the same from one sensor to the next, which the objective uses. */
    private void findStandIns(
            int[] others, int[] group, double whole, @Nullable Rules rules, List<CandidateWorth.StandIn> found) {
        if (group.length > 1) {
            int[] first = Arrays.copyOf(group, group.length / 2);
            int[] second = Arrays.copyOfRange(group, first.length, group.length);
            findStandIns(joined(others, second), first, whole, rules, found);
            findStandIns(joined(others, first), second, whole, rules, found);
            return;
        }
        for (int sensor : group) {
            int[] allowed = Arrays.stream(
                            rules == null
                                    ? outside(others)
                                    : rules.constraints().additions(others))
                    .filter(site -> site != sensor && sites.get(site).status() == Site.Status.CANDIDATE)
                    .toArray();
            double[] traces = allowed.length == 0 ? new double[0] : trace.scoreAdditions(others, allowed);
            IntStream.range(0, allowed.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> traces[i]))
                    .filter(i -> rules == null
                            || rules.fault(joined(others, allowed[i])).isEmpty())
                    .limit(STAND_INS)
                    .forEach(i -> found.add(
                            new CandidateWorth.StandIn(sites.get(sensor), sites.get(allowed[i]), traces[i] - whole)));
        }
    }

    private boolean exists(int site) {
        return sites.get(site).status() == Site.Status.EXISTING;
    }

    private int[] outside(int[] chosen) {
        BitSet taken = new BitSet();
        Arrays.stream(chosen).forEach(taken::set);
        return IntStream.range(0, sites.size()).filter(site -> !taken.get(site)).toArray();
    }

    private static int[] joined(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
