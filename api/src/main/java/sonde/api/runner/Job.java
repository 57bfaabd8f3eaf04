package sonde.api.runner;

import java.nio.file.Path;
import java.util.List;

/**
 * Tasks that may run at once and in any order, numbered from 0.
 *
 * @param folder an absolute path whose last name no other job has; a runner may add files to it
 * @param commands the program and arguments of each task. Each starts Sonde, so a runner may add {@code --threads N}.
 */
public record Job(Path folder, List<List<String>> commands) {
    public Job {
        commands = commands.stream().map(List::copyOf).toList();
    }

    /** Where a task's output belongs. Sonde shows its end when the task fails. */
    public Path log(int task) {
        return folder.resolve("task-" + task + ".log");
    }
}
