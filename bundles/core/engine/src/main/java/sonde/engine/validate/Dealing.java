package sonde.engine.validate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.result.Basis;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.FoldOrder;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Procedure;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;

/** Deals the realizations to folds, so that none is judged by a copy of itself or by its neighbours in a chain. */
final class Dealing {
    /** With fewer, a fold would learn from next to nothing. */
    static final int FEWEST_REALIZATIONS = 5;

    private final Problem problem;
    private final long seed;
    private final int[] groups;
    private final int[] families;
    private final boolean serial;
    private final int gap;
    private final int folds;

    /** Looks at the rows, and says what it finds. */
    Dealing(Problem problem, Procedure procedure, Monitor monitor) {
        this.problem = problem;
        this.seed = procedure.seed();
        Ensemble ensemble = problem.ensemble();
        int size = ensemble == null ? 0 : ensemble.size();
        String runs = problem.runs().words().run() + "s";
        Kinship kinship = ensemble == null || procedure.folds() == 0 ? Kinship.none(size) : Kinship.of(ensemble);
        families = problem.runs().families();
        groups = families.length > 0 ? families : kinship.groups();
        boolean chain = kinship.isChain() && problem.runs().basis() == Basis.MODEL_RUNS;
        serial = procedure.foldOrder() == FoldOrder.BLOCKS || (chain && procedure.foldOrder() == FoldOrder.AUTO);
        gap = chain && serial ? Math.min(kinship.memory(), size / 8) : 0;
        if (chain) {
            monitor.warn(String.format(
                    Locale.ROOT,
                    "The %s follow each other as in a chain, so the %,d tell about as much as %,.0f independent ones. %s",
                    runs,
                    size,
                    kinship.effective(),
                    serial
                            ? "They are validated in blocks, with gaps between them."
                            : "Random folds flatter the gain: leave out --fold-order."));
        } else if (families.length == 0 && kinship.distinct() < size) {
            monitor.note(String.format(
                    Locale.ROOT,
                    "%,d of the %,d %s repeat another. Equal ones are held back together.",
                    size - kinship.distinct(),
                    size,
                    runs));
        }
        folds = size == 0 || procedure.folds() == 0
                ? 0
                : usable(procedure.folds(), Arrays.stream(groups).max().orElseThrow() + 1, runs, monitor);
    }

    private static int usable(int wanted, int distinct, String runs, Monitor monitor) {
        if (distinct < FEWEST_REALIZATIONS) {
            monitor.warn(distinct + " " + runs + " are too few for cross-validation, so the gain is unchecked and"
                    + " surely too high. Most problems need 50 or more.");
            return 0;
        }
        if (distinct < wanted) {
            monitor.warn(distinct + " " + runs + " are too few for " + wanted + " folds, so each was left out in"
                    + " turn. The check is rough. Most problems need 50 or more.");
        }
        return Math.min(wanted, distinct);
    }

    boolean isSerial() {
        return serial;
    }

    /** The study's folds, of which there may be none. */
    List<Fold> split() {
        return split(folds, groups.length);
    }

    /** Folds that hold out each realization once, and learn from at most {@code limit} of the others. */
    List<Fold> split(int count, int limit) {
        List<int[]> units = units();
        int[] order = units.stream().flatMapToInt(Arrays::stream).toArray();
        List<Fold> split = new ArrayList<>();
        for (int fold = 0, from = 0; fold < count; fold++) {
            int[] heldOut = units
                    .subList((int) ((long) fold * units.size() / count), (int) ((fold + 1L) * units.size() / count))
                    .stream()
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            int to = from + heldOut.length;
            BitSet akin = new BitSet();
            Arrays.stream(heldOut).forEach(row -> akin.set(groups[row]));
            IntStream.range(Math.max(0, from - gap), Math.min(order.length, to + gap))
                    .forEach(i -> akin.set(groups[order[i]]));
            // Going on round from the held-out part gives each fold other realizations to learn from.
            int[] training = IntStream.range(to, from + order.length)
                    .map(i -> order[i % order.length])
                    .filter(row -> !akin.get(groups[row]))
                    .limit(limit)
                    .sorted()
                    .toArray();
            if (training.length < 2) {
                throw new InputException(
                        "Nearly all rows repeat others, so a fold has nothing left to learn from. Remove the repeats, or give --folds 0.");
            }
            split.add(new Fold(fold, training, heldOut));
            from = to;
        }
        return split;
    }

    /** The rows that are dealt together, in the order of dealing. */
    private List<int[]> units() {
        if (serial && families.length == 0) {
            return IntStream.range(0, groups.length)
                    .mapToObj(row -> new int[] {row})
                    .toList();
        }
        List<IntStream.Builder> members = new ArrayList<>();
        for (int row = 0; row < groups.length; row++) {
            if (groups[row] == members.size()) {
                members.add(IntStream.builder());
            }
            members.get(groups[row]).add(row);
        }
        return (serial
                        ? IntStream.range(0, members.size())
                        : Arrays.stream(RandomStream.of(seed, "folds", 0).permutation(members.size())))
                .mapToObj(group -> members.get(group).build().toArray())
                .toList();
    }

    /** Those that these folds score on. */
    Jury jury(List<Fold> scoring) {
        boolean test = scoring.get(0).heldOut() == null;
        Ensemble ensemble = requireNonNull(test ? problem.test() : problem.ensemble());
        int[] rows = scoring.stream()
                .flatMapToInt(fold -> Arrays.stream(fold.scoredRows(problem)))
                .toArray();
        return new Jury(
                rows,
                Rows.pick(ensemble.runs().weights().values(), rows),
                test
                        ? IntStream.range(0, rows.length).toArray()
                        : Arrays.stream(rows).map(row -> groups[row]).toArray(),
                serial);
    }
}
