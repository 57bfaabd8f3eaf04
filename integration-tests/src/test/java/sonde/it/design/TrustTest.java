package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.it.Folders;

class TrustTest {
    private static final String NOT_REAL = "No gain shows";

    @TempDir
    Path folder;

    /** The expected figures are pyEMU's. */
    @ParameterizedTest
    @CsvSource({
        "--seed, 1, c_obs15_1 h_obs01_1 c_obs10_1 h_obs11_1 h_obs12_1, 137.9056228, 136.4668703",
        "--primary, pd_ten, c_obs15_1 h_obs13_1 c_obs10_1 h_obs08_1 h_obs03_1, 0.05921444641, 0.03828030464"
    })
    void henryMatchesPyEmu(String option, String value, String order, double before, double after) {
        Tree result = Study.ofFiles(folder, Folders.shared("data/henry"))
                .result("design", "--plain", "--sensors", 5, option, value);
        assertThat(String.join(" ", result.get("sensors").each("name").texts())).isEqualTo(order);
        assertThat(result.number("prior_trace")).isCloseTo(before, within(1e-8 * before));
        assertThat(result.number("posterior_trace")).isCloseTo(after, within(1e-8 * after));
    }

    @Test
    void henrysGainIsRealForTheForecastAlone() {
        Study henry = Study.ofFiles(folder, Folders.shared("data/henry"));
        assertThat(henry.result("design", "--sensors", 5).get("warnings").texts())
                .anyMatch(text -> text.contains(NOT_REAL));
        Tree forecast = henry.result("design", "--sensors", 5, "--primary", "pd_ten");
        assertThat(forecast.get("warnings").texts()).isEmpty();
        Tree validation = forecast.get("validation");
        assertThat(validation.number("error") / validation.number("prior_error"))
                .isCloseTo(0.67, within(0.02));
    }

    @Test
    void shuffledRowsAreFoundOut() throws IOException {
        Study small = Study.ofFiles(folder, Study.SMALL);
        assertThat(small.result("design", "--sensors", 4).get("warnings").texts())
                .noneMatch(text -> text.contains(NOT_REAL));
        List<String> lines = new ArrayList<>(Files.readAllLines(Study.SMALL.resolve("observations.csv")));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        for (int i = 1; i < lines.size(); i++) {
            lines.set(i, lines.get(i).replaceFirst("^r\\d+", "r" + (i - 1)));
        }
        Files.write(folder.resolve("shuffled.csv"), lines);
        assertThat(small.with("--observations", "shuffled.csv")
                        .result("design", "--sensors", 4)
                        .get("warnings")
                        .texts())
                .anyMatch(text -> text.contains(NOT_REAL));
    }

    @Test
    void fiftyDarcyRunsAreUsedBetterThanByThePlainMethod() {
        Study darcy = Study.ofExample(folder, "darcy");
        darcy.run("sample", "--samples", 500, "--seed", 99, "--ensemble", "fresh")
                .succeeded();
        Tree plain = darcy.result("design", "--samples", 50, "--test-ensemble", "fresh", "--plain");
        assertThat(plain.get("validation").number("error")).isGreaterThan(1.25 * plain.number("posterior_trace"));
        Tree tuned = darcy.result("design", "--samples", 50, "--test-ensemble", "fresh", "--learning-curve", 0);
        assertThat(tuned.get("validation").number("error"))
                .isLessThan(0.95 * plain.get("validation").number("error"));
    }
}
