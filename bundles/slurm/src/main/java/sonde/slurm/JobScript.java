package sonde.slurm;

import java.util.stream.Collectors;
import sonde.api.runner.Job;

/** The shell script of an array, in which each task finds its own command. */
final class JobScript {
    private JobScript() {}

    static String of(Job job) {
        StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
        for (int task = 0; task < job.commands().size(); task++) {
            String words =
                    job.commands().get(task).stream().map(JobScript::quoted).collect(Collectors.joining(" "));
            String log = quoted(job.log(task).getFileName().toString());
            script.append(task + ") exec >>" + log + " 2>&1; set -- " + words + " ;;\n");
        }
        // Java would count the cores of the whole node wherever Slurm does not confine a job.
        return script.append("*) exit 2 ;;\nesac\nexec \"$@\" --threads \"${SLURM_CPUS_ON_NODE:-1}\"\n")
                .toString();
    }

    /** Between single quotes, only a single quote means anything to a shell. */
    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
