package sonde.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sonde.api.Monitor;
import sonde.api.format.ControlFile;
import sonde.study.table.NamedTable;
import sonde.text.Phrases;

/** Warns of an ensemble that cannot have been drawn for a control file's parameters, as one in logarithms has not. */
final class BoundsCheck {
    private static final int BLOCK = 256;

    /** What printing with few digits may do to a value that lies on a bound. */
    private static final double ROUNDING = 1e-3;

    private BoundsCheck() {}

    static void warn(Control control, NamedTable parameters, Monitor monitor) {
        Map<Integer, ControlFile.Unknown> unknowns = new HashMap<>();
        control.file().parameters().stream()
                .filter(unknown -> unknown.role() != ControlFile.Role.HELD)
                .forEach(unknown -> unknowns.put(parameters.columns().find(unknown.name()), unknown));
        List<String> outside = new ArrayList<>();
        boolean logarithmic = false;
        int columns = unknowns.isEmpty() ? 0 : parameters.columns().size();
        double[][] block = new double[parameters.rows()][Math.min(BLOCK, columns)];
        for (int first = 0; first < columns; first += BLOCK) {
            int count = Math.min(BLOCK, columns - first);
            parameters.values().copyColumns(first, count, block);
            for (int j = 0; j < count; j++) {
                ControlFile.Unknown unknown = unknowns.get(first + j);
                if (unknown != null && liesOutside(block, j, unknown)) {
                    outside.add(unknown.name());
                    logarithmic |= unknown.role() == ControlFile.Role.LOG10;
                }
            }
        }
        if (!outside.isEmpty()) {
            monitor.warn("In " + parameters.source() + ", every value of " + Phrases.some(outside)
                    + " lies outside its bounds in " + control.title() + ". "
                    + (logarithmic
                            ? "It may be a logarithm already: then give it the transform none in --parameter-info."
                            : "Check that the files belong to one case."));
        }
    }

    private static boolean liesOutside(double[][] block, int column, ControlFile.Unknown unknown) {
        double lower = unknown.lower() - ROUNDING * Math.abs(unknown.lower());
        double upper = unknown.upper() + ROUNDING * Math.abs(unknown.upper());
        boolean anyOutside = false;
        for (double[] row : block) {
            if (row[column] >= lower && row[column] <= upper) {
                return false;
            }
            anyOutside |= !Double.isNaN(row[column]);
        }
        return anyOutside;
    }
}
