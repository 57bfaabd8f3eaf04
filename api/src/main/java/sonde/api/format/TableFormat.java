package sonde.api.format;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Monitor;
import sonde.api.Settings;

/**
 * Reads one kind of file of numbers. Sonde asks the formats in falling order of {@code service.ranking}, and uses the
 * first that recognizes the file.
 */
@ConsumerType
public interface TableFormat {
    /** Whether the file is of this kind. {@code head} holds its first 4,096 bytes, or all of a shorter file. */
    boolean recognizes(Path file, byte[] head);

    /**
     * Reads the file. A missing value is NaN: Sonde decides what to drop.
     *
     * @param part which table is wanted from a file that holds several: what the user put after a {@code #} at the end
     *     of the path, or else the key that named the file, such as {@code observations}
     * @throws sonde.api.InputException if the file is damaged or ambiguous
     */
    NumericTable read(Path file, String part, Monitor monitor);

    /**
     * Reads the file as Sonde asks for it. A format overrides this if its files can say which dimension numbers the
     * rows, or which sensor and place a column belongs to.
     *
     * @throws sonde.api.InputException if the file is damaged or ambiguous
     */
    default LocatedTable read(TableRequest request, Monitor monitor) {
        return LocatedTable.of(read(request.file(), request.part(), monitor));
    }

    /**
     * The same, for a format whose cells the study's keys bear on, as {@code missing} does on a word among numbers. This
     * is the form that Sonde calls.
     *
     * @since 1.2
     */
    default LocatedTable read(TableRequest request, Settings study, Monitor monitor) {
        return read(request, monitor);
    }
}
