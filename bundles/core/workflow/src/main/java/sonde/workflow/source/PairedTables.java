package sonde.workflow.source;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.result.Dropped;
import sonde.sampling.SampledRuns;
import sonde.study.place.PlacedNames;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;

/**
 * An ensemble as it was read or sampled: row i of each table is one realization.
 *
 * @param parameters without columns where only observations were given
 * @param dropped the realizations that are already left out
 */
public record PairedTables(NamedTable parameters, NamedTable observations, List<Dropped> dropped) {
    public static PairedTables of(SampledRuns runs, String source) {
        List<String> rows = runs.rowNames();
        return new PairedTables(
                new NamedTable(
                        source, rows, NameIndex.of(runs.parameterNames(), source, "parameters"), runs.parameters()),
                new NamedTable(
                        source,
                        rows,
                        NameIndex.of(runs.observationNames(), source, "observations"),
                        runs.observations()),
                runs.failures().stream()
                        .map(failure -> new Dropped(failure.name(), failure.reason()))
                        .toList());
    }

    public int size() {
        return observations.rows();
    }

    public List<String> labels() {
        return (observations.rowNames().isEmpty() ? parameters : observations).rowLabels();
    }

    /** Gives these names to tables whose columns have none, where there are as many. */
    public PairedTables orNamed(NameIndex parameterNames, NameIndex observationNames) {
        return new PairedTables(parameters.orNamed(parameterNames), observations.orNamed(observationNames), dropped);
    }

    /** The same, and gives a source's names to columns that lie at its places. */
    public PairedTables namedAs(Outline source, Monitor monitor) {
        return new PairedTables(
                        PlacedNames.of(source.parameters(), source.parameterSites())
                                .nameSamePlaces(parameters, monitor),
                        PlacedNames.of(source.observations(), source.observationSites())
                                .nameSamePlaces(observations, monitor),
                        dropped)
                .orNamed(source.parameters(), source.observations());
    }

    /** This ensemble, less the rows for which there is a reason. */
    public PairedTables without(SortedMap<Integer, String> reasons) {
        if (reasons.isEmpty()) {
            return this;
        }
        List<Dropped> all = new ArrayList<>(dropped);
        reasons.forEach((row, reason) -> all.add(new Dropped(labels().get(row), reason)));
        int[] kept = IntStream.range(0, size())
                .filter(row -> !reasons.containsKey(row))
                .toArray();
        return new PairedTables(parameters.pickRows(kept), observations.pickRows(kept), all);
    }
}
