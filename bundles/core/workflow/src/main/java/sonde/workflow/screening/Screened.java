package sonde.workflow.screening;

import java.util.BitSet;
import java.util.List;
import sonde.api.result.Dropped;
import sonde.workflow.source.PairedTables;

/**
 * An ensemble whose bad realizations and columns have been left out.
 *
 * @param plan the columns that are left
 * @param targetVariances in the targets' transformed units
 * @param readingSizes the root mean square of each reading
 */
public record Screened(
        PairedTables tables,
        ColumnPlan plan,
        double[] targetVariances,
        double[] readingSizes,
        BitSet droppedParameters,
        BitSet droppedObservations,
        List<Dropped> droppedColumns) {}
