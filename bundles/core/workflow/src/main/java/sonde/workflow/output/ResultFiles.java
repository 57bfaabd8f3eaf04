package sonde.workflow.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.results.Result;
import sonde.results.ResultWriter;
import sonde.results.TargetSummary;
import sonde.text.CsvWriter;
import sonde.text.Json;
import sonde.text.OutputFiles;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.plugin.Kind;
import sonde.workflow.run.Run;

/** Writes a result's files, which appear together or not at all. */
public final class ResultFiles {
    public static final String DESIGN = "design.csv";

    private static final String POSTERIOR = "posterior.csv";
    private static final String DRAWS = "draws.csv";
    private static final String COMPARISON = "comparison.csv";
    private static final String REPORT = "report.html";

    private final Run run;
    private final Optional<Chosen<ResultWriter>> report;

    /** Refuses a folder that cannot be used, before any work is done for it. */
    public ResultFiles(Run run, Optional<Chosen<ResultWriter>> report) {
        this.run = run;
        this.report = report;
        Path nearest = run.out();
        while (nearest.getParent() != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
            throw new InputException("Cannot write the results to " + run.out() + ": " + nearest
                    + (Files.isDirectory(nearest) ? " is read-only" : " is a file")
                    + ". Choose another folder with --out.");
        }
    }

    /** The writer of the report. Without its bundle, everything else still works. */
    public static Optional<Chosen<ResultWriter>> findReport(Run run) {
        Optional<Chosen<ResultWriter>> writer = run.plugins().find(Kind.WRITER, "report");
        if (writer.isEmpty()) {
            run.monitor().note("No report is written, because its bundle is not running.");
        }
        return writer;
    }

    /** Writes them, and takes away those of an earlier run that would pass for this one's. */
    public List<Path> write(Result result, double[][] draws) {
        try (OutputFiles files = new OutputFiles(run.out())) {
            Stream.of(DRAWS, COMPARISON, REPORT).forEach(files::remove);
            // Both take a while for a large ensemble: many targets to write, and gigabytes to sum up.
            List<Runnable> tasks = List.of(() -> writeTables(result, draws, files), run::sumUpInputs);
            run.workers().forEach(tasks.size(), i -> tasks.get(i).run());
            files.text("result.json", out -> out.write(Json.write(ResultJson.of(result, run.provenance()))));
            report.ifPresent(writer -> {
                ResultWriter guarded = writer.guarded(ResultWriter.class, writer.service());
                files.text(guarded.fileName(), out -> guarded.write(result, out));
            });
            Monitor.checkCancelled();
            return files.commit();
        }
    }

    private static void writeTables(Result result, double[][] draws, OutputFiles files) {
        TargetSummary targets = result.targets();
        if (result.designs().size() > 1) {
            files.text(COMPARISON, out -> Tables.comparison(result.designs(), new CsvWriter(out)));
        } else {
            // The measured sensors are no design, and the one that led to them is worth keeping.
            if (targets.mean() == null) {
                files.text(DESIGN, out -> Tables.design(result.designs().get(0), new CsvWriter(out)));
            }
            files.text(POSTERIOR, out -> Tables.posterior(targets, new CsvWriter(out)));
        }
        if (draws.length > 0) {
            files.text(DRAWS, out -> Tables.draws(targets.names(), draws, new CsvWriter(out)));
        }
    }
}
