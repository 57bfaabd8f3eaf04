package sonde.api.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.osgi.annotation.versioning.ConsumerType;
import sonde.api.Monitor;

/**
 * Reads a kind of file that holds cells of text and numbers, such as a workbook. Sonde then takes that kind wherever
 * it takes a CSV file, and finds the header, the names and the numbers as it does there.
 */
@ConsumerType
public interface SheetFormat {
    /** Whether the file is of this kind. {@code head} holds its first 4,096 bytes, or all of a shorter file. */
    boolean recognizes(Path file, byte[] head);

    /**
     * The names of the file's sheets, among which {@code FILE#NAME} chooses.
     *
     * @throws sonde.api.InputException if the file is damaged
     */
    List<String> sheets(Path file);

    /**
     * Hands over the cells of each row of a sheet in turn, with the number by which the user knows the row. A number
     * has a decimal point, and a date is in ISO 8601. Empty rows, and empty cells at the end of a row, may be left out.
     * What {@code rows} throws must be let through.
     *
     * @throws sonde.api.InputException if the file is damaged
     */
    void read(Path file, String sheet, ObjIntConsumer<List<String>> rows);

    /**
     * The same, for a format that has something to say of a sheet, such as that it hides rows. This is the form that
     * Sonde calls.
     *
     * @since 1.2
     */
    default void read(Path file, String sheet, ObjIntConsumer<List<String>> rows, Monitor monitor) {
        read(file, sheet, rows);
    }

    /** What messages call a row, before its number. */
    default String rowNoun() {
        return "row";
    }
}
