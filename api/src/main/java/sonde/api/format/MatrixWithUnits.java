package sonde.api.format;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Matrix;

/**
 * Values whose file gives their units. A {@link TableFormat} may give one as its values.
 *
 * @since 1.2
 */
@ConsumerType
public interface MatrixWithUnits extends Matrix {
    /** For display only: one for each column, which is empty where the file gives none. */
    List<String> units();
}
