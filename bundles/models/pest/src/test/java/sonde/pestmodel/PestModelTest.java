package sonde.pestmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;

/** The model copies its input to its output, so the observations show what it was given. */
@DisabledOnOs(OS.WINDOWS)
class PestModelTest {
    private static final String CASE = """
            pcf
            * parameter data
            k     log   factor   10  1  100 g  1 0 1
            kz    tied  factor    2  1  100 g  1 0 1
            stage none  relative  1  0    4 g -2 7 1
            rate  fixed relative  5  0    9 g 10 0 1
            kz k
            * observation data
            o_k 0 1 h
            o_kz 0 1 h
            o_stage 0 1 h
            o_rate 0 1 h
            * model command line
            bin\\run.sh first
            cp middle out/Heads.txt
            * model input/output
            IN.TPL .\\in.txt
            out.ins out\\heads.txt
            """;

    @TempDir
    Path folder;

    private record Context(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
            implements ModelContext {}

    @BeforeEach
    void writeCase() throws IOException {
        write("case.pst", CASE);
        write("in.tpl", "ptf ~\n~k       ~ ~kz      ~ ~stage   ~ ~rate    ~\n");
        write("out.ins", "pif ~\nl1 !o_k! !o_kz! !o_stage! !o_rate!\n");
        Files.createDirectory(folder.resolve("bin"));
        write("bin/run.sh", "#!/bin/sh\nls > listing; cp in.txt middle; echo \"Normal   termination of $1\"\n")
                .toFile()
                .setExecutable(true);
    }

    @Test
    void theModelSeesTiedFixedScaledAndOffsetValues() throws Exception {
        assertThat(run(settings().with("require", "normal termination of first")))
                .containsExactly(30, 6, 1, 50);
        assertThat(folder.resolve("in.txt")).doesNotExist();
        assertThat(folder.resolve("results/sonde-runs")).doesNotExist();
    }

    @Test
    void aForbiddenOrMissingTextFailsTheRunAndItsFolderIsKeptWithoutEarlierResults() throws IOException {
        write("case.0.par.csv", "");
        Files.createDirectory(folder.resolve("runs"));
        write("runs/ensemble.json", "");
        assertThatThrownBy(() -> run(settings().with("forbid", "diverged", "TERMINATION")))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("printed 'TERMINATION'");
        assertThatThrownBy(() -> run(settings().with("require", "converged")))
                .hasMessageContaining("did not print 'converged'");
        assertThat(Files.readAllLines(folder.resolve("results/sonde-runs/r0/listing")))
                .contains("in.txt")
                .doesNotContain("case.0.par.csv", "runs");
    }

    @Test
    void anOldOutputNeverPassesForANewOne() throws IOException {
        Files.createDirectory(folder.resolve("out"));
        write("out/heads.txt", "1 2 3 4");
        write("case.pst", CASE.replace("cp middle out/Heads.txt", "true"));
        assertThatThrownBy(() -> run(settings())).hasMessageContaining("wrote no heads.txt");
    }

    @Test
    void commandsForDerivativesAreNotRun() throws Exception {
        write("case.pst", CASE.replace("-2 7 1", "-2 7 2").replace("bin\\run.sh first", "cp in.txt out/heads.txt"));
        assertThat(run(settings())).startsWith(30);
    }

    @Test
    void aModelMayLieAboveItsControlFile() throws Exception {
        Files.createDirectory(folder.resolve("pest"));
        Path control = write(
                "pest/case.pst",
                CASE.substring(0, CASE.indexOf("bin\\"))
                        + "cp ../in.txt out\n* model input\n../in.tpl ../in.txt\n* model output\n../out.ins out");
        Settings settings = settings().with("control", control.toString());
        assertThatThrownBy(() -> run(settings)).hasMessageContaining("model.template");
        assertThat(run(settings.with("template", folder.toString()))).startsWith(30);
    }

    @ParameterizedTest
    @CsvSource({
        "in.tpl, stage, staje, 'in.tpl, line 2: ''staje'' is no parameter'",
        "in.tpl, stage, rate, 'in no template: ''stage'''",
        "out.ins, o_rate, dum, 'no instruction file reads: ''o_rate'''",
        "out.ins, o_rate, o_k, is read twice",
        "case.pst, kz k, kz rate, must be tied to an adjustable parameter",
        "case.pst, IN.TPL, gone.tpl, 'line 17: ''gone.tpl'' is not there'"
    })
    void filesThatDisagreeAreRefusedBeforeAnyRun(String file, String from, String to, String message)
            throws IOException {
        write(file, Files.readString(folder.resolve(file)).replace(from, to));
        assertThatThrownBy(() -> new PestModel().open(settings()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void storedRunsOutliveNewWeightsButNotNewBoundsOrScripts() throws IOException {
        Map<String, String> first = identity();
        write("case.pst", CASE.replace("o_k 0 1", "o_k 0 0") + "++forecasts(o_k)");
        write("candidates.csv", "observation\no_kz");
        assertThat(identity()).isEqualTo(first);
        write("case.pst", CASE.replace("0    4", "0    5"));
        assertThat(identity()).isNotEqualTo(first);
        write("case.pst", CASE + "++par_sigma_range(6)");
        assertThat(identity()).isNotEqualTo(first);
        write("case.pst", CASE);
        write("bin/run.sh", "true");
        assertThat(identity()).isNotEqualTo(first);
    }

    @Test
    void drawsFollowTheControlFileAndKeepToItsBounds() throws IOException {
        Distribution prior = prior();
        assertThat(prior.names()).containsExactly("k", "stage");
        assertThat(prior.mean()).containsExactly(10, 1);
        assertThat(prior.transform(new double[] {1, 1}))
                .containsExactly(new double[] {10 * Math.sqrt(10), 2}, within(1e-12));
        assertThat(prior.transform(new double[] {3, -3})).containsExactly(100, 0);

        write("prior.cov", "2 2 1\n1 0.1\n0.1 0.01\n* row and column names\nstage\nk");
        write("case.pst", CASE + "++parcov(prior.cov)");
        assertThat(prior().dimension()).isEqualTo(1);
        assertThat(prior().transform(new double[] {1}))
                .containsExactly(new double[] {Math.pow(10, 1.1), 2}, within(1e-12));
    }

    private Distribution prior() {
        return new PestPrior().create(Settings.EMPTY, new Context(List.of(), List.of(), settings()));
    }

    private Map<String, String> identity() {
        try (Simulator simulator = new PestModel().open(settings(), folder.resolve("results"))) {
            return simulator.identity();
        }
    }

    private Settings settings() {
        return Settings.EMPTY.with("control", folder.resolve("case.pst").toString());
    }

    private double[] run(Settings settings) throws RunFailedException, InterruptedException {
        try (Simulator simulator = new PestModel().open(settings, folder.resolve("results/sonde-runs"))) {
            return simulator.run(new Realization(0, List.of("k", "stage"), new double[] {30, 3}));
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The text is that of MODFLOW 6.8.1. */
    @Test
    void aFailedModflowRunQuotesItsReport() throws IOException {
        write("bin/run.sh", """
        #!/bin/sh
        printf '\\nERROR REPORT:\\n\\n  1.  Simulation convergence failure occurred 1 time(s).\\n Premature termination of simulation.\\n'
        exit 1
        """);
        assertThatThrownBy(() -> run(settings()))
                .hasMessageContaining(
                        "its ERROR REPORT says \"1. Simulation convergence failure occurred 1 time(s).\"; see");
        write("bin/run.sh", """
        #!/bin/sh
        printf '\\nERROR REPORT:\\n\\n'
        for i in $(seq 900); do echo "  $i.  Hydraulic property K is <= 0 for cell (1,1,$i)    -1.00000"; done
        printf "\\nUNIT ERROR REPORT:\\n\\n  1. ERROR OCCURRED WHILE READING FILE 'm.npf'\\nTraceback\\nException: run() returned non-zero\\n"
        exit 1
        """);
        assertThatThrownBy(() -> run(settings()))
                .hasMessageContainingAll(
                        "says \"1. Hydraulic property K is <= 0 for cell (1,1,1) -1.00000 | 2.",
                        "(1,1,3) -1.00000 | ... | ERROR OCCURRED WHILE READING FILE 'm.npf'\"");
    }
}
