package sonde.workflow.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.result.Dropped;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Views;
import sonde.text.Names;

/** Reads an ensemble from files of observations and of parameters. */
public final class EnsembleFiles {
    private EnsembleFiles() {}

    /** The parameters alone, which the study must name. */
    public static NamedTable parameters(StudyFiles files) {
        TableJoin parameters = new TableJoin(files.realizations("parameters", "p"), files.monitor());
        requireOneReading(List.of(parameters));
        NamedTable table = parameters.table();
        for (Dropped row : parameters.dropped()) {
            files.monitor().warn(Names.quoted(row.name()) + " is left out, since " + row.reason() + ".");
        }
        return table;
    }

    /** The ensemble that the two keys name, if they were given. */
    public static Optional<PairedTables> read(
            StudyFiles files, String parameterKey, String observationKey, Monitor monitor) {
        Settings settings = files.study();
        if (!settings.has(observationKey)) {
            if (settings.has(parameterKey)) {
                throw settings.invalid(
                        parameterKey,
                        "needs the simulated observations of the same realizations. Give them with --" + observationKey
                                + " FILE; 'sonde simulate' makes them from a model");
            }
            return Optional.empty();
        }
        List<TableJoin> sides = new ArrayList<>();
        if (settings.has(parameterKey)) {
            sides.add(new TableJoin(files.realizations(parameterKey, "p"), monitor));
        }
        sides.add(new TableJoin(files.realizations(observationKey, "o"), monitor));
        requireOneReading(sides);
        NamedTable first = sides.get(0).table();
        PairedTables paired = sides.size() == 1
                ? alone(first)
                : RowPairing.pair(first, sides.get(1).table(), monitor);
        // A row that a join left out lacks a partner too, but the join knows in which file.
        Map<String, Dropped> dropped = new LinkedHashMap<>();
        Stream.concat(sides.stream().flatMap(side -> side.dropped().stream()), paired.dropped().stream())
                .forEach(row -> dropped.putIfAbsent(Names.key(row.name()), row));
        return Optional.of(new PairedTables(paired.parameters(), paired.observations(), List.copyOf(dropped.values())));
    }

    /** Batches of runs that each count from 0 look just like several quantities at the same places. */
    private static void requireOneReading(List<TableJoin> sides) {
        if (sides.stream().allMatch(TableJoin::couldBeBatches)) {
            throw new InputException(sides.get(0).sources() + " have the same columns, and nothing tells their rows"
                    + " apart. If they hold different runs, give each run a name of its own. If they hold different"
                    + " quantities of the same runs, give the columns different names.");
        }
    }

    private static PairedTables alone(NamedTable observations) {
        RowPairing.rowIndex(observations);
        NamedTable none = new NamedTable(
                observations.source(), observations.rowNames(), NameIndex.EMPTY, Views.empty(observations.rows()));
        return new PairedTables(none, observations, List.of());
    }
}
