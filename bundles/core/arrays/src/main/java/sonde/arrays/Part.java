package sonde.arrays;

import java.util.List;
import java.util.Optional;
import sonde.api.Matrix;
import sonde.api.model.Observation;

/**
 * The table of one variable.
 *
 * @param subject the variable and its file
 * @param rowNames none, unless the file names them
 * @param columns none for a bare matrix, whose columns take their names from elsewhere
 * @param geographic nothing if it has no places
 * @param unit empty if the file gives none
 */
record Part(
        String subject,
        List<String> rowNames,
        List<Observation> columns,
        Matrix values,
        Optional<Boolean> geographic,
        String unit) {}
