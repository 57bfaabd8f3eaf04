package sonde.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.SondePlugin;
import sonde.api.runner.Job;
import sonde.api.runner.Runner;
import sonde.text.Names;

/**
 * A job as a Slurm array. It is found in the queue by the path of its script, and not by its number: that is lost if
 * Sonde dies while submitting, and may be another job's after Slurm has been reset.
 */
@Component
@SondePlugin(name = "slurm", description = "Runs the model as a Slurm job array, on nodes that share this file system")
@Designate(ocd = SlurmRunner.Config.class)
public final class SlurmRunner implements Runner {
    private static final String SCRIPT = "job.sh";

    /** What sbatch printed: the job's number and, where it went to another cluster, a semicolon and that one's name. */
    private static final String RECEIPT = "slurm-job.txt";

    private static final Pattern NUMBER = Pattern.compile("(?m)^\\d+(?:;(\\S+))?$");
    private static final Pattern RESERVED =
            Pattern.compile("(?s)--(array|chdir|output|error|wrap|wait|test-only|quiet)(=.*)?|-[aDoeWQ].*");

    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(
                description = "Options for sbatch, such as [\"--time=2:00:00\", \"--cpus-per-task=4\"]",
                required = false)
        String[] options();

        @AttributeDefinition(description = "Tasks of the array, among which the runs are divided", min = "1")
        int tasks() default 16;

        @AttributeDefinition(description = "Most tasks of an array to run at once", min = "1", required = false)
        int atOnce();
    }

    private record Queued(String array, int task) {}

    private final Tools tools;

    public SlurmRunner() {
        this(new InstalledTools());
    }

    SlurmRunner(Tools tools) {
        this.tools = tools;
    }

    @Override
    public int tasks(Settings settings) {
        options(settings);
        return settings.as(Config.class).tasks();
    }

    @Override
    public void submit(Settings settings, Job job) throws InterruptedException {
        int atOnce = settings.as(Config.class).atOnce();
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=sonde"));
        command.addAll(options(settings));
        command.addAll(List.of(
                "--parsable",
                "--array=0-" + (job.commands().size() - 1) + (atOnce > 0 ? "%" + atOnce : ""),
                "--chdir=" + job.folder(),
                "--output=" + output(job),
                "--open-mode=append",
                job.folder().resolve(SCRIPT).toString()));
        write(job.folder().resolve(SCRIPT), JobScript.of(job));
        write(job.folder().resolve(RECEIPT), tools.run(command));
    }

    @Override
    public Set<Integer> unfinished(Settings settings, Job job) throws InterruptedException {
        return queued(job).stream().map(Queued::task).collect(Collectors.toSet());
    }

    @Override
    public void cancel(Settings settings, Job job) throws InterruptedException {
        List<String> arrays = queued(job).stream().map(Queued::array).distinct().toList();
        if (!arrays.isEmpty()) {
            tools.run(command("scancel", job, arrays));
        }
    }

    private List<Queued> queued(Job job) throws InterruptedException {
        String queue = tools.run(
                command("squeue", job, List.of("--me", "--all", "--array", "--noheader", "--format=%o %F %K")));
        return Pattern.compile("(?m)" + Pattern.quote(job.folder().getFileName() + "/" + SCRIPT) + " (\\d+) (\\d+)$")
                .matcher(queue)
                .results()
                .map(line -> new Queued(line.group(1), Integer.parseInt(line.group(2))))
                .toList();
    }

    private static List<String> command(String tool, Job job, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(tool));
        Path receipt = job.folder().resolve(RECEIPT);
        try {
            Matcher number = NUMBER.matcher(Files.exists(receipt) ? Files.readString(receipt) : "");
            if (number.find() && number.group(1) != null) {
                command.add("--clusters=" + number.group(1));
            }
        } catch (IOException e) {
            throw new SondeException("Cannot read " + receipt + ": " + e.getMessage() + ".", e);
        }
        command.addAll(arguments);
        return command;
    }

    /**
     * Where Slurm says why it ended a task. It reads % and \ anywhere in the path as patterns, so in such a folder the
     * log has only what the script sends there.
     */
    private static String output(Job job) {
        return job.folder().toString().matches("(?s).*[%\\\\].*")
                ? "/dev/null"
                : job.log(0).getFileName().toString().replace("0", "%a");
    }

    private static List<String> options(Settings settings) {
        List<String> options = List.of(settings.as(Config.class).options());
        for (int i = 0; i < options.size(); i++) {
            String option = options.get(i);
            if (RESERVED.matcher(option).matches()) {
                throw settings.invalid(
                        "options", "has " + Names.quoted(option) + ", which Sonde must decide itself. Remove it");
            }
            boolean isValue = i > 0 && options.get(i - 1).matches("-\\w|--[\\w-]+");
            if (option.matches("(?s)-[\\w-]+\\s.*") || (!option.startsWith("-") && !isValue)) {
                throw settings.invalid(
                        "options",
                        "has " + Names.quoted(option) + ". Give each option as an item of the"
                                + " form \"--time=2:00:00\"");
            }
        }
        return options;
    }

    private static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new SondeException("Cannot write " + file + ": " + e.getMessage() + ".", e);
        }
    }
}
