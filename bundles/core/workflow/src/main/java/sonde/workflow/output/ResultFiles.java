package sonde.workflow.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sonde.answer.Addendum;
import sonde.answer.ResultJson;
import sonde.answer.ResultValue;
import sonde.answer.Tables;
import sonde.answer.TargetRows;
import sonde.answer.WorthTable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.model.SiteMap;
import sonde.api.result.CandidateWorth;
import sonde.api.result.TargetSummary;
import sonde.machine.Workers;
import sonde.text.CsvWriter;
import sonde.text.Json;
import sonde.text.OutputFiles;
import sonde.text.TextFiles;
import sonde.workflow.keys.Defaults;
import sonde.workflow.keys.OutputFolder;

/** Writes a result's files, which appear together or not at all. */
public final class ResultFiles {
    public static final String DESIGN = "design.csv";

    public static final String POSTERIOR = "posterior.csv";
    public static final String DRAWS = TargetRows.DRAWS;
    public static final String ESTIMATES = TargetRows.ESTIMATES;
    public static final String COMPARISON = "comparison.csv";
    public static final String PROBABILITIES = "probabilities.csv";
    public static final String CLASSES = "classes.csv";
    public static final String WORTH = "worth.csv";
    private static final String REPORT = Defaults.text("writer-file");

    public static final String RESULT = "result.json";

    /** No writer may take one of these names. */
    static final Set<String> STANDARD =
            Set.of(DESIGN, POSTERIOR, DRAWS, ESTIMATES, PROBABILITIES, CLASSES, COMPARISON, WORTH, RESULT);

    /** The tables of a result that has one design. */
    public static final List<String> OF_ONE_DESIGN = List.of(DESIGN, POSTERIOR);

    private final Path folder;
    private final Writers writers;
    private final Provenance provenance;
    private final Workers workers;

    /** Refuses a folder that cannot be used, before any work is done for it. */
    public ResultFiles(Path folder, Writers writers, Provenance provenance, Workers workers) {
        this.folder = OutputFolder.usable(folder);
        this.writers = writers;
        this.provenance = provenance;
        this.workers = workers;
        expect(RESULT);
        writers.fileNames().forEach(this::expect);
    }

    /** Says that this file will be written, so that an input of that name is refused before any work is done. */
    public void expect(String name) {
        provenance.inputs().keepApartFrom(List.of(folder.resolve(name)));
    }

    /** Lets the writers refuse these candidates, before any work is done for them. */
    public void check(SiteMap sites) {
        writers.check(sites);
    }

    /** Writes them, and takes away those of an earlier run that would pass for this one's and is no input. */
    public List<Path> write(ResultValue result, List<String> digests, List<TargetRows> tables) {
        try (OutputFiles files = new OutputFiles(folder)) {
            List<String> ofTargets = result.measure() == null ? List.of() : List.of(POSTERIOR);
            // As the design does, the candidates' worth outlasts the measurements.
            List<String> ofDesign = result.command().equals("infer") ? List.of() : List.of(WORTH);
            Stream.of(
                            List.of(DRAWS, ESTIMATES, PROBABILITIES, CLASSES, COMPARISON, REPORT),
                            ofDesign,
                            ofTargets,
                            earlierWritersFiles())
                    .flatMap(List::stream)
                    .filter(name -> !provenance.inputs().includes(folder.resolve(name)))
                    .forEach(files::remove);
            // Both take a while for a large ensemble: many targets to write, and gigabytes to sum up.
            List<Runnable> tasks =
                    List.of(() -> writeTables(result, tables, files), () -> provenance.sumUpInputs(workers));
            workers.forEach(tasks.size(), i -> tasks.get(i).run());
            files.text(
                    RESULT,
                    out -> out.write(
                            Json.write(ResultJson.of(result, digests, writers.fileNames(), provenance.tree()))));
            writers.write(result, files);
            Monitor.checkCancelled();
            // No input is lost even to a file that nobody has announced.
            files.names().forEach(this::expect);
            return files.commit();
        }
    }

    private List<String> earlierWritersFiles() {
        // Starting the JSON parser is a twentieth of a small study's time.
        if (holdsOnlyKnownFiles()) {
            return List.of();
        }
        try {
            return ResultJson.writersFiles(Json.parse(TextFiles.read(folder.resolve(RESULT)))).stream()
                    .filter(Writers::isFree)
                    .toList();
        } catch (InputException e) {
            // There is no earlier result, or none that says what it wrote.
            return List.of();
        }
    }

    private boolean holdsOnlyKnownFiles() {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .allMatch(name -> STANDARD.contains(name) || name.equals(REPORT) || name.startsWith("."));
        } catch (IOException e) {
            return false;
        }
    }

    private static void writeTables(ResultValue result, List<TargetRows> tables, OutputFiles files) {
        TargetSummary targets = result.targets();
        if (result.designs().size() > 1) {
            files.text(COMPARISON, out -> Tables.comparison(result, new CsvWriter(out)));
        } else {
            // The measured sensors are no design, and the one that led to them is worth keeping.
            if (!result.command().equals("infer")) {
                files.text(DESIGN, out -> Tables.design(result, new CsvWriter(out)));
            }
            if (result.measure() == null) {
                files.text(POSTERIOR, out -> Tables.posterior(result, new CsvWriter(out)));
            }
        }
        CandidateWorth worth = result.candidateWorth();
        if (worth != null) {
            files.text(WORTH, out -> WorthTable.write(result, worth, new CsvWriter(out)));
        }
        for (Addendum addendum : result.findings().addenda()) {
            addendum.files().forEach((name, table) -> files.text(name, out -> table.accept(new CsvWriter(out))));
        }
        for (TargetRows table : tables) {
            if (table.values().length > 0) {
                files.text(table.fileName(), out -> Tables.targetRows(targets.names(), table, new CsvWriter(out)));
            }
        }
    }
}
