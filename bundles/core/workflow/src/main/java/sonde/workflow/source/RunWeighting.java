package sonde.workflow.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.result.Basis;
import sonde.api.result.Dropped;
import sonde.api.result.Words;
import sonde.engine.problem.RunFacts;
import sonde.engine.problem.RunWeights;
import sonde.study.table.Lists;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Views;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.table.TableSource;

/**
 * Reads {@code --run-weights}.
 *
 * @param tables without a column of weights, and without the runs that count for nothing
 * @param byRun the weight of each run, by its label; none where they count alike
 */
public record RunWeighting(PairedTables tables, Map<String, Double> byRun) {
    private static final String KEY = "run-weights";
    private static final Pattern LIKE_WEIGHTS =
            Pattern.compile("(?i)((run|scenario)[ _-]?)?(weights?|prob(abilit(y|ies))?|likelihood)");

    /** For the runs that are learned from. */
    public static RunWeighting of(PairedTables tables, StudyFiles files) {
        String name = files.study().text(KEY).orElse(null);
        if (name == null) {
            Stream.of(tables.parameters().columns(), tables.observations().columns())
                    .filter(columns -> !columns.isNumbered())
                    .flatMap(columns -> columns.names().stream())
                    .filter(LIKE_WEIGHTS.asMatchPredicate())
                    .findFirst()
                    .ifPresent(column -> files.monitor()
                            .warn("The column " + Names.quoted(column)
                                    + " is taken for a quantity like any other. If it says how much each run counts, give --run-weights "
                                    + column + "."));
            return new RunWeighting(tables, Map.of());
        }
        return ofColumn(tables, name, files).orElseGet(() -> ofFile(tables, name, files));
    }

    /** For test runs, which have weights only in a column of their own. */
    public static RunWeighting ofTest(PairedTables tables, StudyFiles files) {
        return files.study()
                .text(KEY)
                .flatMap(name -> ofColumn(tables, name, files).or(() -> {
                    files.monitor()
                            .warn(tables.observations().source()
                                    + " has no column of weights, so its rows count alike.");
                    return Optional.empty();
                }))
                .orElseGet(() -> new RunWeighting(tables, Map.of()));
    }

    private static Optional<RunWeighting> ofColumn(PairedTables tables, String name, StudyFiles files) {
        return Stream.of(tables.observations(), tables.parameters())
                .filter(table -> table.columns().find(name) >= 0)
                .findFirst()
                .map(table -> checked(
                        new PairedTables(
                                without(tables.parameters(), name),
                                without(tables.observations(), name),
                                tables.dropped()),
                        Views.column(table.values(), table.columns().find(name)),
                        table.source(),
                        files));
    }

    private static NamedTable without(NamedTable table, String name) {
        int column = table.columns().find(name);
        return column < 0
                ? table
                : table.pickColumns(IntStream.range(0, table.columns().size())
                        .filter(j -> j != column)
                        .toArray());
    }

    private static RunWeighting ofFile(PairedTables tables, String name, StudyFiles files) {
        if (!Files.exists(
                TableSource.of(files.study().path(KEY).orElseThrow(), "").file())) {
            throw files.study()
                    .invalid(
                            KEY,
                            "has " + Names.quoted(name) + ", which is neither a column nor a file. "
                                    + tables.observations().columns().hint(name));
        }
        NamedTable table = files.numbers(KEY, "w").orElseThrow();
        double[] cells = Arrays.stream(table.values().toArray())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        boolean named = table.columns().size() == 1 && !table.rowNames().isEmpty();
        if (!named
                && (cells.length != tables.size()
                        || Math.min(table.rows(), table.columns().size()) > 1)) {
            throw new InputException(table.source() + " has " + Phrases.count(table.rows(), "row") + " of "
                    + Phrases.count(table.columns().size(), "number") + " for " + Phrases.count(tables.size(), "run")
                    + ". Give one column of weights, with a row for each run or the runs' names beside it.");
        }
        int[] rows = named ? RowPairing.rowIndex(table).find(tables.labels()) : Lists.range(cells.length);
        Set<String> known = Stream.concat(
                        tables.labels().stream(), tables.dropped().stream().map(Dropped::name))
                .map(Names::key)
                .collect(Collectors.toSet());
        List<String> unused = table.rowNames().stream()
                .filter(run -> named && !known.contains(Names.key(run)))
                .toList();
        if (!unused.isEmpty()) {
            files.monitor()
                    .warn(table.source() + " weighs runs that the ensemble lacks, and they do not count: "
                            + Phrases.some(unused)
                            + ". Give an event that no sensor detects a line with an empty value.");
        }
        return checked(
                tables,
                Arrays.stream(rows)
                        .mapToDouble(row -> row < 0 ? Double.NaN : cells[row])
                        .toArray(),
                table.source(),
                files);
    }

    private static RunWeighting checked(PairedTables tables, double[] weights, String source, StudyFiles files) {
        Map<String, Double> byRun = new HashMap<>();
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
                throw new InputException("In " + source + ", the weight of "
                        + Names.quoted(tables.labels().get(i)) + " is "
                        + (Double.isNaN(weights[i]) ? "missing" : Phrases.number(weights[i]))
                        + ". Each run needs a finite weight that is not negative.");
            }
            byRun.put(tables.labels().get(i), weights[i]);
        }
        int[] kept =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        if (kept.length == 0) {
            throw new InputException("All the weights in " + source + " are zero. Give some runs a positive one.");
        } else if (kept.length < weights.length) {
            files.monitor().note("Left out " + Phrases.count(weights.length - kept.length, "row") + " of weight 0.");
        }
        return new RunWeighting(
                new PairedTables(
                        tables.parameters().pickRows(kept),
                        tables.observations().pickRows(kept),
                        tables.dropped()),
                byRun);
    }

    /** Of the runs that are left. */
    public RunFacts facts(PairedTables left, Basis basis, Words words) {
        List<String> labels = left.labels();
        return new RunFacts(
                basis,
                words,
                labels,
                byRun.isEmpty()
                        ? RunWeights.equal(labels.size())
                        : RunWeights.of(labels.stream()
                                .mapToDouble(label -> requireNonNull(byRun.get(label)))
                                .toArray()));
    }
}
