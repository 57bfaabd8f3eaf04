package sonde.api.format;

import java.util.List;
import sonde.api.model.Observation;

/**
 * A table of numbers, with what its file says of the sensor that each column belongs to.
 *
 * @param columns one for each column, under the column's name, or none at all. It is not copied, so a long list may
 *     make its items as they are asked for
 * @param geographic whether the places are longitudes and latitudes
 */
public record LocatedTable(NumericTable numbers, List<Observation> columns, boolean geographic) {
    public LocatedTable {
        if (!columns.isEmpty() && columns.size() != numbers.columnNames().size()) {
            throw new IllegalArgumentException(columns.size() + " descriptions for "
                    + numbers.columnNames().size() + " named columns");
        }
    }

    /** A table whose file says nothing of sensors or places. */
    public static LocatedTable of(NumericTable numbers) {
        return new LocatedTable(numbers, List.of(), false);
    }

    /**
     * The unit of each column, which is empty where the file gives none; or no list at all.
     *
     * @since 1.2
     */
    public List<String> units() {
        return numbers.values() instanceof MatrixWithUnits known ? known.units() : List.of();
    }
}
