package sonde.records;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.TableRequest.RowKind;
import sonde.machine.Workers;
import sonde.study.table.MissingValues;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.text.Phrases;
import sonde.text.time.Moment;
import sonde.workflow.screening.Screening;

/** Reads the files that a key names into one table, with a row for each time and a column for each station. */
final class RecordFile {
    static final String KEY = "snapshots";
    static final String TEST_KEY = "test-snapshots";

    private final Monitor monitor;
    private final Optional<Period> period;
    private final List<NamedTable> tables;
    private final RowTimes times;
    private final RecordJoin join;

    /** @param alike the rows of other records of the study, which may show whether the day comes first */
    RecordFile(StudyFiles files, String key, List<String> alike) {
        monitor = files.monitor();
        period = Period.of(files.study());
        List<Path> paths = files.paths(key);
        Set<String> said = new HashSet<>();
        tables = Stations.namedByFile(
                paths.stream()
                        .flatMap(path -> read(files, key, path, said))
                        .map(table -> files.study().has("rows") ? table : Sideways.turned(table, monitor))
                        .toList(),
                monitor);
        String source = paths.get(0)
                + paths.stream().skip(1).map(path -> " + " + path.getFileName()).collect(Collectors.joining());
        times = new RowTimes(tables, alike);
        Screening screening = new Screening(MissingValues.of(files.study()), Set.of(), new Workers(1), monitor);
        join = new RecordJoin(tables, source, screening::withGaps, monitor);
    }

    /** The files of a folder or a glob are records if they have dates. Else each is one row. */
    private static Stream<NamedTable> read(StudyFiles files, String key, Path path, Set<String> said) {
        List<Path> each = StudyFiles.each(path);
        if (each.isEmpty() || !isDated(files, key, each.get(0))) {
            return Stream.of(files.read(path, key, "o", RowKind.TIME));
        }
        files.monitor()
                .note(path + " has " + Phrases.count(each.size(), "file")
                        + ", which are joined by their times and stations.");
        return each.stream().map(file -> files.amongMany(file, said).read(file, key, "o", RowKind.TIME));
    }

    private static boolean isDated(StudyFiles files, String key, Path file) {
        try {
            NamedTable table = new StudyFiles(files.study(), files.formats(), files.inputs(), Monitor.SILENT)
                    .read(file, key, "o", RowKind.TIME);
            return new RowTimes(List.of(Sideways.turned(table, Monitor.SILENT)), List.of()).areDates();
        } catch (InputException noRecords) {
            // As one row it may be readable. If not, that says why.
            return false;
        }
    }

    /** A fold is a block of consecutive rows, so their order matters. */
    DatedTable inOrder() {
        Optional<List<Moment>> moments = times.moments(monitor);
        if (period.isPresent()) {
            return join.byPeriod(moments.orElseThrow(() -> times.fault("--every")), period.get());
        } else if (moments.isPresent()) {
            return join.byInstant(moments.get());
        } else if (!times.areDates()) {
            return join.byName();
        }
        return new DatedTable(
                join.byInstant(times.inOrder().orElseThrow(() -> times.fault("Joining files")))
                        .table(),
                List.of());
    }

    /** Cases to estimate keep the order of their file, and may repeat, unless rows must be joined. */
    NamedTable cases() {
        boolean asWritten = tables.size() == 1
                && period.isEmpty()
                && times.moments(Monitor.SILENT).map(join::hasNothingToJoin).orElse(true);
        return asWritten ? tables.get(0) : inOrder().table();
    }
}
