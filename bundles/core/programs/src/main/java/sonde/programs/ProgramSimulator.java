package sonde.programs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.model.ModelDescription;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;

/** Runs a model's programs, and tries again as often as allowed. */
public final class ProgramSimulator implements Simulator {
    /** The statuses of a program that a hang-up, Ctrl-C or a request to terminate has ended. The last is Windows's. */
    private static final Set<Integer> STOPPED = Set.of(129, 130, 143, 0xC000013A);

    private static final long SIGNAL_DELAY_MILLIS = 2000;

    private final ModelDescription description;
    private final Coupling coupling;
    private final RunFolders folders;
    private final RunKeys config;
    private final PrintedChecks checks;

    /** The settings are the model's, with the {@link RunKeys} among them. */
    public ProgramSimulator(ModelDescription description, Coupling coupling, RunFolders folders, Settings settings) {
        this.description = description;
        this.coupling = coupling;
        this.folders = folders;
        this.config = settings.as(RunKeys.class);
        this.checks = PrintedChecks.of(settings);
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public int concurrency(int threads) {
        return config.workers() > 0 ? config.workers() : threads;
    }

    @Override
    public Map<String, String> identity() {
        return coupling.identity();
    }

    @Override
    public double[] run(Realization realization) throws RunFailedException, InterruptedException {
        try {
            for (int tries = 1; ; tries++) {
                Path folder = folders.create(realization.index());
                try {
                    double[] values = runIn(folder, realization);
                    folders.forget(realization.index());
                    return values;
                } catch (RunFailedException e) {
                    Monitor.checkCancelled();
                    if (tries > config.retries()) {
                        throw explained(e, tries, keep(realization, folder));
                    }
                } finally {
                    RunFolders.delete(folder);
                }
            }
        } catch (IOException e) {
            // A full disk or a missing template is no fault of these parameters, so it ends the command.
            Monitor.checkCancelled();
            throw new SondeException(
                    "Cannot carry out the run of r" + realization.index() + ": " + e.getMessage()
                            + ". Check that the disk"
                            + " has room, that it may be written to, and that the template can be read.",
                    e);
        }
    }

    private double[] runIn(Path folder, Realization realization)
            throws RunFailedException, InterruptedException, IOException {
        coupling.prepare(folder, realization);
        Path log = folder.resolve(RunFolders.LOG);
        Files.deleteIfExists(log);
        long start = System.nanoTime();
        for (ProcessBuilder program : coupling.programs(folder)) {
            // Straight to a file, so that no amount of output can block the program or fill the heap.
            program.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
            program.environment().put("PWD", program.directory().toString());
            program.environment().put("SONDE_REALIZATION", Long.toString(realization.index()));
            int status = await(program, start);
            RunFolders.requireRoom(folder);
            if (status != 0) {
                throw new RunFailedException("the program exited with status " + status);
            }
        }
        // The run has ended well, so it is read even if the command is being cancelled.
        boolean interrupted = Thread.interrupted();
        try {
            checks.check(log);
            return coupling.collect(folder);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The program's exit status. The time limit counts from the start of the run. */
    private int await(ProcessBuilder program, long start) throws RunFailedException, InterruptedException, IOException {
        int status;
        try (ProcessTree tree = folders.start(program)) {
            long left = (long) (config.timeout() * 1e9) - (System.nanoTime() - start);
            if (config.timeout() > 0 && !tree.root().waitFor(left, TimeUnit.NANOSECONDS)) {
                throw new RunFailedException("the program was ended at the time limit of "
                        + BigDecimal.valueOf(config.timeout())
                                .stripTrailingZeros()
                                .toPlainString() + " s");
            }
            status = tree.root().waitFor();
        }
        if (STOPPED.contains(status)) {
            // A scheduler signals every process of a job, and Sonde may hear of it last. Then this run did not fail.
            Thread.sleep(SIGNAL_DELAY_MILLIS);
        }
        return status;
    }

    private Path keep(Realization realization, Path folder) throws IOException {
        List<Path> essentials = new ArrayList<>(coupling.essentials());
        essentials.add(Path.of(RunFolders.LOG));
        return folders.keep(realization.index(), folder, essentials).resolve(RunFolders.LOG);
    }

    private static RunFailedException explained(RunFailedException failure, int tries, Path log) {
        StringBuilder reason =
                new StringBuilder(String.valueOf(failure.getMessage()).replaceFirst("\\.$", ""));
        if (tries > 1) {
            reason.append(" in the last of ").append(tries).append(" tries");
        }
        LastWords.of(log).ifPresent(words -> reason.append("; ").append(words));
        return new RunFailedException(
                reason.append("; see ")
                        .append(Files.exists(log) ? log : log.getParent())
                        .toString(),
                failure);
    }

    @Override
    public void close() {
        folders.removeIfEmpty();
    }
}
