package sonde.engine.estimate;

import java.util.Arrays;
import java.util.BitSet;
import sonde.engine.problem.Gaps;

/**
 * The gaps of a {@link CenteredProblem}.
 *
 * @param compressed whether a search is to work on a root of the rows' Gram matrix, in place of the targets
 */
record CenteredGaps(Gaps gaps, boolean compressed) {

    CenteredGaps with(Gaps fewer) {
        return new CenteredGaps(fewer, compressed);
    }

    /** All the cases, with the gaps of these rows filled from these rows alone. */
    Cases filled(Cases all, Origin origin, int[] rows) {
        Gaps.Fill fill = gaps.filler().apply(rows);
        return new Cases(
                patched(
                        all.targets(),
                        rows,
                        gaps.ofTargets(),
                        (j, gap) -> fill.targets()[j][gap] - origin.targets()[j]),
                patched(
                        all.readings(),
                        rows,
                        gaps.ofReadings(),
                        (j, gap) -> fill.readings()[j][gap] - origin.readings()[j]));
    }

    /** These rows alone, with NaN in their gaps. */
    Cases measured(Cases all, int[] rows) {
        return new Cases(
                        patched(all.targets(), rows, gaps.ofTargets(), (j, gap) -> Double.NaN),
                        patched(all.readings(), rows, gaps.ofReadings(), (j, gap) -> Double.NaN))
                .pick(rows);
    }

    private interface Patch {
        double value(int column, int gap);
    }

    /** Rows that do not change are shared. */
    private static double[][] patched(double[][] values, int[] rows, int[][] gapRows, Patch patch) {
        BitSet wanted = new BitSet();
        Arrays.stream(rows).forEach(wanted::set);
        BitSet copied = new BitSet();
        double[][] patched = values.clone();
        for (int j = 0; j < gapRows.length; j++) {
            for (int gap = 0; gap < gapRows[j].length; gap++) {
                int row = gapRows[j][gap];
                if (wanted.get(row)) {
                    patched[row] = copied.get(row) ? patched[row] : values[row].clone();
                    copied.set(row);
                    patched[row][j] = patch.value(j, gap);
                }
            }
        }
        return patched;
    }
}
