package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.it.Sonde;

/** The wheel, installed offline in a new virtual environment. */
class PythonTest {
    private static final String GIVEN = System.getProperty("sonde.python", "");
    private static final String PYTHON = GIVEN.isEmpty() ? "python3" : GIVEN;

    @TempDir
    static Path folder;

    private static Path environment;

    @BeforeAll
    static void install() {
        assumeTrue(System.getProperty("quick") == null, "A quick build makes no wheel.");
        Sonde python = Sonde.in(folder).startedBy("env", PYTHON);
        assumeTrue(
                !GIVEN.isEmpty() || python.run("-c", "import ensurepip").status() == 0,
                "This test needs python3 with its venv module.");
        environment = folder.resolve("my env");
        String version = System.getProperty("sonde.version").replace("-SNAPSHOT", ".dev0");
        Path wheel = Folders.checkout("launcher/target/sonde-" + version + "-py3-none-any.whl");
        python.run("-m", "venv", environment).succeeded();
        installed("python").run("-m", "pip", "install", "--no-index", wheel).succeeded();
    }

    private static Sonde installed(String program) {
        return Sonde.in(folder).startedBy(environment.resolve("bin").resolve(program));
    }

    @Test
    void threeLinesGiveTheDesignOfTheCommandThatItInstalls() {
        Path small = Folders.checkout("integration-tests/src/test/resources/small");
        String printed = installed("python")
                .run("-c", """
                        import sonde, sys
                        r = sonde.design(parameters=sys.argv[1], observations=sys.argv[2], noise=0.1, sensors=3)
                        assert r.indices and r.predict(dict.fromkeys(r.sensors, 0))
                        print(r.files["design.csv"].decode(), end="")
                        """, small.resolve("parameters.csv"), small.resolve("observations.csv"))
                .succeeded()
                .out();

        installed("sonde")
                .run(
                        "design",
                        "--parameters=" + small.resolve("parameters.csv"),
                        "--observations=" + small.resolve("observations.csv"),
                        "--noise=0.1",
                        "--sensors=3")
                .succeeded();

        assertThat(printed).hasLineCount(4);
        assertThat(folder.resolve("sonde-out/design.csv")).hasContent(printed);
    }

    /** The system's Python brings its libraries, and takes the package from the new environment. */
    @Test
    void itsOwnTestsPass() {
        String packages = installed("python")
                .run("-c", "import sysconfig; print(sysconfig.get_path('platlib'), end='')")
                .succeeded()
                .out();

        Finished finished = Sonde.in(folder)
                .with("PYTHONPATH", packages + File.pathSeparator + Folders.checkout("launcher/python/tests"))
                .startedBy("env", PYTHON, "-B", "-m", "unittest")
                .run(
                        "test_values",
                        "test_commands",
                        "test_function",
                        "test_libraries",
                        "test_fields",
                        "test_predict",
                        "test_notebook",
                        "test_process")
                .succeeded();

        assumeTrue(
                !GIVEN.isEmpty() || !finished.err().contains("skipped"),
                "They need the libraries that .ci/run installs.");
        assertThat(finished.err()).doesNotContain("skipped", "Ran 0 tests");
    }
}
