package sonde.text.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.TableRequest;
import sonde.text.Glob;
import sonde.text.Names;

/**
 * All that the user has said of how one table is to be read.
 *
 * @param columns the names and globs of {@code FILE#COLUMN}, which hold the values
 */
record TableAsk(
        TableRequest request,
        Settings study,
        List<Glob> columns,
        Rejections rejections,
        CellReader cells,
        Monitor monitor) {

    /** @param part the columns, between commas, or nothing */
    static TableAsk of(TableRequest request, String part, Settings study, Monitor monitor) {
        // A column's own name may hold a comma.
        List<Glob> columns = Arrays.stream(part.split(",(?![^(\\[]*[)\\]])", -1))
                .filter(name -> !name.isBlank())
                .map(name -> Glob.of(Rdb.plainName(Names.trim(name))))
                .toList();
        return new TableAsk(request, study, columns, new Rejections(study), new CellReader(study), monitor);
    }

    /** Whether a column is asked for by its very name, and so holds values whatever it looks like. */
    boolean names(String column) {
        return columns.stream().anyMatch(glob -> glob.isLiteral() && glob.matches(column));
    }

    /** Whether {@code --rows} names the column. */
    boolean isRows(String column) {
        return !request.rowsName().isEmpty() && Names.key(request.rowsName()).equals(Names.key(column));
    }

    /** Whether {@code --run-weights} names the column. */
    boolean isRunWeights(String column) {
        return study.text("run-weights").map(Names::key).equals(Optional.of(Names.key(column)));
    }

    /** Those of the columns of values that are asked for, by any of their names; all, if none is. */
    List<Integer> picked(Path file, List<Integer> values, IntFunction<List<String>> names) {
        for (Glob glob : columns) {
            if (values.stream().noneMatch(j -> names.apply(j).stream().anyMatch(glob::matches))) {
                throw new InputException(file + " has no column of values called " + Names.quoted(glob.toString())
                        + ". It has "
                        + Names.some(values.stream()
                                .map(j -> names.apply(j).get(0))
                                .distinct()
                                .toList()) + ".");
            }
        }
        return values.stream()
                .filter(j -> columns.isEmpty()
                        || columns.stream()
                                .anyMatch(glob -> names.apply(j).stream().anyMatch(glob::matches)))
                .toList();
    }

    /** How to name columns of this table, for a message. */
    String example(String column) {
        String sheet = request.file().toString().matches("(?i).*\\.xlsx") ? "SHEET/" : "";
        return Names.quoted(request.file().getFileName() + "#" + sheet + column);
    }
}
