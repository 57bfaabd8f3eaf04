package sonde.text.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sonde.text.KeyNames;
import sonde.text.Line;

/** The role of each column of records, as far as its name and its first cells show it. */
final class RecordRoles {
    /** More different numbers than this are readings, and no codes. */
    static final int MOST_CODES = 12;

    /** A table of more columns is no long one. */
    private static final int NARROW = 12;

    enum Role {
        TIME,
        FLAG,
        /** A counter, a weight or the like. */
        ASIDE,
        VALUE,
        /** It may tell the stations apart, which only all its cells can show. */
        OPEN
    }

    private final List<String> names;
    private final List<List<String>> sample = new ArrayList<>();
    private final TableAsk ask;
    private final TimeColumns times;
    private final List<Role> roles;

    RecordRoles(RecordHeader header, Separator separator, TableAsk ask) {
        this.ask = ask;
        names = header.names();
        names.forEach(name -> sample.add(new ArrayList<>()));
        // A wide table has few sampled lines, and a narrow one few columns.
        for (Line line : header.body()) {
            List<String> cells = separator.split(line, names.size());
            for (int j = 0; j < cells.size() && !cells.equals(names); j++) {
                if (!ask.cells().isGap(cells.get(j))) {
                    sample.get(j).add(cells.get(j));
                }
            }
        }
        times = new TimeColumns(names, j -> Collections.unmodifiableList(sample.get(j)), ask);
        roles = IntStream.range(0, names.size()).mapToObj(this::roleOf).toList();
    }

    private Role roleOf(int column) {
        String name = names.get(column);
        List<String> cells = sample.get(column);
        boolean whole = cells.stream().noneMatch(cell -> IndexColumn.isFraction(cell) || CellReader.isLimit(cell));
        Predicate<String> word = IndexColumn::isWord;
        if (times.all().contains(column)) {
            return Role.TIME;
        } else if (ask.names(name)
                || ask.study()
                        .text("run-weights")
                        .filter(name::equalsIgnoreCase)
                        .isPresent()) {
            return Role.VALUE;
        } else if (ColumnNames.isSite(name)
                || KeyNames.isDepth(name)
                || KeyNames.isRealization(name)
                || LongHeader.isPlace(name)) {
            return Role.OPEN;
        }
        boolean coded = whole
                && (cells.stream().allMatch(word) || cells.stream().distinct().count() <= MOST_CODES);
        // A column called NO or sample may be a measured quantity after all.
        boolean counts = ColumnNames.isCounter(name)
                || name.isEmpty()
                || (IndexColumn.isName(name) && IndexColumn.identifies(cells));
        if (ask.rejections().concern(name) || (coded && ColumnNames.isFlag(name))) {
            return Role.FLAG;
        } else if (ColumnNames.isAside(name)
                || (whole && counts && cells.stream().noneMatch(word))) {
            return name.isEmpty() && column > 0 ? Role.OPEN : Role.ASIDE;
        }
        return name.isEmpty()
                        || (whole && (names.size() <= NARROW || cells.stream().anyMatch(word)))
                ? Role.OPEN
                : Role.VALUE;
    }

    TimeColumns times() {
        return times;
    }

    List<Integer> of(Role role) {
        return IntStream.range(0, roles.size())
                .filter(j -> roles.get(j) == role)
                .boxed()
                .toList();
    }

    /** The columns that are to be kept as text. */
    BitSet labels() {
        BitSet labels = new BitSet();
        IntStream.range(0, roles.size()).filter(j -> roles.get(j) != Role.VALUE).forEach(labels::set);
        return labels;
    }
}
