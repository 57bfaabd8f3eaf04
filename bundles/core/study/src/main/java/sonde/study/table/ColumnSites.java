package sonde.study.table;

import java.util.List;
import sonde.api.model.Observation;

/**
 * What a file says of the sensor, the place and the unit of each of its columns.
 *
 * @param columns one for each, or none at all. They may be made as they are read, since there may be millions
 * @param geographic whether the places are longitude and latitude
 * @param units one for each, or none at all
 */
public record ColumnSites(List<Observation> columns, boolean geographic, List<String> units) {
    public static final ColumnSites NONE = new ColumnSites(List.of(), false, List.of());

    /** Empty where the file gives none. */
    public String unit(int column) {
        return units.isEmpty() ? "" : units.get(column);
    }

    ColumnSites pick(int[] kept) {
        return new ColumnSites(
                columns.isEmpty() ? columns : Lists.pick(columns, kept),
                geographic,
                units.isEmpty() ? units : Lists.pick(units, kept));
    }
}
