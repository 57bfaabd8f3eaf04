package sonde.study.table;

import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.sampling.SampledRuns;
import sonde.text.Names;
import sonde.text.Phrases;

/**
 * Numbers with named columns.
 *
 * @param source what messages call it, as the subject of a sentence
 * @param rowNames one for each row, or none at all
 */
public record NamedTable(String source, List<String> rowNames, NameIndex columns, Matrix values, ColumnSites sites) {
    public NamedTable(String source, List<String> rowNames, NameIndex columns, Matrix values) {
        this(source, rowNames, columns, values, ColumnSites.NONE);
    }

    public int rows() {
        return values.rows();
    }

    /** The source without its folder, for reasons that are listed many times. */
    public String shortSource() {
        return source.substring(source.lastIndexOf(File.separatorChar) + 1);
    }

    /** The rows' own names, or else {@code r0, r1, ...}. */
    public List<String> rowLabels() {
        return rowNames.isEmpty() ? Lists.of(rows(), SampledRuns::name) : rowNames;
    }

    /** The given rows, under the labels that they have here. */
    public NamedTable pickRows(int[] rows) {
        return new NamedTable(source, Lists.pick(rowLabels(), rows), columns, Views.rows(values, rows), sites);
    }

    public NamedTable pickColumns(int[] kept) {
        return new NamedTable(
                source,
                rowNames,
                NameIndex.of(Lists.pick(columns.names(), kept), source, "columns"),
                Views.columns(values, kept),
                sites.pick(kept));
    }

    public NamedTable withValues(Matrix others) {
        return new NamedTable(source, rowNames, columns, others, sites);
    }

    /** Gives these names to columns that have none, if there are as many. */
    public NamedTable orNamed(NameIndex names) {
        return columns.isNumbered() && columns.size() == names.size()
                ? new NamedTable(source, rowNames, names, values)
                : this;
    }

    /**
     * The column of each name.
     *
     * @param owner whose names they are, such as {@code the model}
     * @throws InputException if one is missing
     */
    public int[] require(List<String> names, String owner) {
        int[] found = columns.find(names);
        int[] missing =
                IntStream.range(0, found.length).filter(i -> found[i] < 0).toArray();
        if (missing.length > 0) {
            throw new InputException(source + " has no column for " + Phrases.some(Lists.pick(names, missing))
                    + ", which " + owner + " has. " + columns.hint(names.get(missing[0])));
        }
        return found;
    }

    /** The start of a message about one cell. */
    public String cell(int row, int column) {
        String name = rowNames.isEmpty() ? "" + (row + 1) : Names.quoted(rowNames.get(row));
        return source + ", row " + name + ", column " + Names.quoted(columns.get(column));
    }
}
