package sonde.it.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.workflow.Session;
import sonde.api.workflow.Workflow;
import sonde.it.Folders;
import sonde.text.Json;
import sonde.text.TextFiles;
import sonde.text.table.TextTable;

/** Small inputs whose right results are known by hand. In the PEST cases, sensor i reads parameter i. */
@ExtendWith(ServiceExtension.class)
class PestCasesTest {
    private static final Path CASES = Folders.checkout("integration-tests/src/test/resources/cases");
    private static final String JACOBIAN = "pst=case.pst jacobian=case.jcb sensors=1 ";

    @InjectService
    Workflow workflow;

    @TempDir
    Path out;

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "sd-column, '', w2, 2, 1.0099",
        "sd-column, noise=1, w1, 2, 1.5",
        "par-sd-column, '', w2, 9.01, 0.91",
        "parcov, '', w2, 9.01, 0.04982",
        "sigma-range, '', w1, 0.8889, 0.45422",
        "inequality, '', w2, 2, 1.03846",
        "regularization, '', w2, 2, 1.03846",
        "unnamed-column, '', w1, 2, 1.0099",
        "space-table-blank, '', w1, 2, 1.0099",
        "ascii-cov, prior=gaussian prior.covariance=prior.cov, w2, 9.01, 0.04982",
        "ascii-cov, prior=gaussian prior.covariance=../parcov/prior.unc, w2, 9.01, 0.04982",
        "cut-names, '', w1, 2, 1.0099",
        "calibration-data, candidates=new.csv, old1 new2, 5, 0.049505",
        "calibration-data, candidates=new.csv calibration=ignore, new1, 5, 1.0396",
        "comments, pst=hashpp.pst jacobian=c.jcb, h1, 5, 1.00998",
        "comments, pst=sepcolon.pst jacobian=c.jcb, h1, 5, 1.00998"
    })
    void aJacobianGivesTheRightDesign(String name, String options, String sensors, double before, double after) {
        run("design", CASES.resolve(name), JACOBIAN + options);
        assertThat(rows("design.csv", "sensor"))
                .extracting(row -> row.text("sensor"))
                .containsExactly(sensors.split(" ", -1));
        assertThat(figure("prior_trace")).isCloseTo(before, withinPercentage(0.01));
        assertThat(figure("posterior_trace")).isCloseTo(after, withinPercentage(0.01));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "inequality, '', 'left out: ''land1'''",
        "regularization, '', 'left out: ''pref_a'''",
        "calibration-data, candidates=new.csv, 'count as measured already: ''old1'''",
        "zero-weight, noise=0.1, 'no candidates: ''new1''. To choose among them, list them in --candidates'",
        "cut-names, '', recharge_zone_b",
        "comments, pst=hash.pst jacobian=c.jcb, 'forecasts: ''fore''.'"
    })
    void aNoteSaysWhatWasMadeOfTheFile(String name, String options, String note) {
        run("design", CASES.resolve(name), JACOBIAN + options);
        assertThat(notes).anyMatch(said -> said.contains(note));
    }

    @ParameterizedTest
    @CsvSource({
        "already-log, par.csv, obs.csv, may be a logarithm already",
        "base-obs, case.0.par.csv, case.base.obs.csv, not simulations"
    })
    void theWrongEnsembleIsWarnedOf(String name, String parameters, String observations, String warning) {
        run(
                "design",
                CASES.resolve(name),
                "pst=case.pst sensors=1 parameters=" + parameters + " observations=" + observations);
        assertThat(warnings).anyMatch(said -> said.contains(warning));
    }

    @Test
    void aJacobianOfZerosIsRefused() {
        assertThatThrownBy(() -> run("design", CASES.resolve("zero-jacobian"), JACOBIAN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is all zero");
    }

    @Test
    void priorTablesAreExplained() {
        String draw = "parameters-only=true samples=3 prior=independent prior.table=";
        run("sample", CASES.resolve("typed"), draw + "prior-lognormal.csv");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("mean and sd of 'k' are those of its natural logarithm");
        run("sample", CASES.resolve("typed"), draw + "prior-with-unit.csv");
        assertThat(notes).anyMatch(said -> said.contains("not used: 'unit'"));
    }

    /** The figures are those of PEST's PREDUNC1, which prints seven digits. */
    @Test
    void henryWithItsUncertaintyFileMatchesPredunc() {
        run(
                "design",
                Folders.shared("data/henry-predunc"),
                "pst=pest.pst jacobian=pest.jcb prior=gaussian prior.covariance=pest.unc primary=pd_ten sensors=36"
                        + " plain=true");
        assertThat(Math.sqrt(figure("prior_trace"))).isCloseTo(0.4716172, within(1e-7));
        assertThat(Math.sqrt(figure("posterior_trace"))).isCloseTo(0.2267402, within(1e-7));
    }

    /** Takes options such as {@code noise=1}, with paths relative to the folder. The last of a key counts. */
    private String run(String command, Path folder, String options) {
        Settings study = Settings.EMPTY.with("out", out.toString());
        for (String option : options.strip().split(" ", -1)) {
            String[] parts = option.split("=", 2);
            study = study.with(parts[0], new Settings.Value(List.of(parts[1]), folder, ""));
        }
        try (Session session = workflow.open()) {
            return session.run(command, study, new Monitor() {
                        @Override
                        public void note(String message) {
                            notes.add(message);
                        }

                        @Override
                        public void warn(String message) {
                            warnings.add(message);
                        }
                    })
                    .summary();
        }
    }

    private List<TextTable.Row> rows(String file, String column) {
        return TextTable.read(out.resolve(file), List.of(column)).rows();
    }

    private double figure(String key) {
        Map<?, ?> result = (Map<?, ?>) Json.parse(TextFiles.read(out.resolve("result.json")));
        return ((Number) result.get(key)).doubleValue();
    }
}
