package sonde.text.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.text.KeyNames;
import sonde.text.Names;
import sonde.text.TextFiles;
import sonde.text.table.LongLines.Groups;

/**
 * What the columns of a long table are for. A column is a key only as far as it is needed to tell lines apart, since
 * one called {@code level} or {@code time} may as well hold the values.
 */
final class LongKeys {
    private final LongHeader header;
    private final LongLines lines;
    private final Rejections rejections;
    private final List<Integer> times = new ArrayList<>();
    private final List<Integer> sites = new ArrayList<>();
    private Groups distinct;

    LongKeys(LongHeader header, LongLines lines, Rejections rejections) {
        this.rejections = rejections;
        this.header = header;
        this.lines = lines;
        distinct = lines.groups(header.rowColumn() < 0 ? List.of() : List.of(header.rowColumn()));
        IntPredicate time =
                j -> KeyNames.isTime(name(j)) || (!KeyNames.isSite(name(j)) && TimeColumns.isDate(lines.label(0, j)));
        IntPredicate site = j -> KeyNames.isSite(name(j)) || Names.key(name(j)).equals("id");
        if (!isComplete() || header.listsEvents()) {
            // A date or a site's name belongs in the names even if the file has only one.
            free().filter(time).filter(lines::holdsWords).limit(1).forEach(j -> take(j, times));
            free().filter(site).filter(lines::holdsWords).limit(1).forEach(j -> take(j, sites));
        }
        takeAsNeeded(site.and(lines::holdsWords), sites);
        takeAsNeeded(time, times);
        takeAsNeeded(lines::holdsWords, sites);
        takeAsNeeded(site, sites);
        if (!isComplete()) {
            free().filter(j -> LongHeader.isPlace(name(j))).forEach(j -> take(j, sites));
        }
        Collections.sort(sites);
    }

    private String name(int column) {
        return header.names().get(column);
    }

    /** The columns that could yet be keys. */
    private IntStream free() {
        int[] free = header.labels().stream()
                .filter(j -> !isKey(j) && !LongHeader.isGrouping(name(j)))
                .filter(j -> KeyNames.isSite(name(j)) || KeyNames.isTime(name(j)) || !rejections.concern(name(j)))
                .toArray();
        return Arrays.stream(free);
    }

    private void take(int column, List<Integer> role) {
        role.add(column);
        distinct = lines.refine(distinct, column);
    }

    /** Takes those that tell more lines apart. Values would too, but they differ on nearly every line. */
    private void takeAsNeeded(IntPredicate fits, List<Integer> role) {
        int[] columns = free().filter(fits)
                .boxed()
                .sorted(Comparator.comparing(j -> lines.groups(List.of(j)).count() == lines.size()))
                .mapToInt(j -> j)
                .toArray();
        for (int column : columns) {
            boolean recurs =
                    header.rowColumn() < 0 || lines.groups(List.of(column)).count() < lines.size();
            if (!isComplete() && recurs && lines.refine(distinct, column).count() > distinct.count()) {
                take(column, role);
            }
        }
    }

    boolean isKey(int column) {
        return column == header.rowColumn() || times.contains(column) || sites.contains(column);
    }

    /** Whether no two lines have the same keys. */
    boolean isComplete() {
        return distinct.count() == lines.size();
    }

    List<Integer> times() {
        return times;
    }

    List<Integer> sites() {
        return sites;
    }

    /** The error for the first line whose keys an earlier one has. */
    InputException clash(Path file) {
        int[] first = distinct.firstLines();
        int line = IntStream.range(0, lines.size())
                .filter(i -> first[distinct.of()[i]] != i)
                .findFirst()
                .orElseThrow();
        int earlier = first[distinct.of()[line]];
        List<String> keys = header.labels().stream()
                .filter(this::isKey)
                .mapToObj(this::name)
                .toList();
        String advice = header.labels().stream()
                .filter(j -> LongHeader.isGrouping(name(j))
                        && lines.groups(List.of(j)).count() < lines.size())
                .filter(j -> !lines.label(line, j).equals(lines.label(earlier, j)))
                .mapToObj(j -> "They differ in " + Names.quoted(name(j)) + ": keep the lines of one, such as the prior")
                .findFirst()
                .orElse("Remove one, or call the column that tells them apart 'site' or 'time'");
        return TextFiles.invalid(
                file,
                lines.lineNumber(line),
                "it has the same " + Names.some(keys) + " as line " + lines.lineNumber(earlier) + ". " + advice);
    }
}
