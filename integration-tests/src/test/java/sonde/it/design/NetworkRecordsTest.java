package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.text.table.TextTable;

class NetworkRecordsTest {
    private static final Path WINDS = Folders.checkout("examples/winds");

    @TempDir
    Path folder;

    private static double error(Tree result) {
        return result.get("validation").number("error");
    }

    @Test
    void blocksForetellTheLaterYearsOfTheWindsBetterThanRandomFolds() throws IOException {
        Study winds = new Study(folder, List.of(WINDS.resolve("study.toml"), "--learning-curve", 0));
        double random = error(winds.result("design", "--fold-order", "random", "--report=false"));
        double later =
                error(winds.result("design", "--test-snapshots", WINDS.resolve("1989-1992.nc"), "--report=false"));
        Finished run = winds.run("design").succeeded();
        double blocks = error(Tree.read(winds.out("result.json")));

        assertThat(later).isLessThanOrEqualTo(620);
        assertThat(run.out()).contains("that the seasons leave");
        assertThat(Math.abs(blocks - later)).isLessThan(Math.abs(random - later));
        assertThat(run.out()).startsWith("Add the 10 stations").contains("That held on records");
        String report = Files.readString(winds.out("report.html"))
                .replaceAll("(?s)<(script|style|pre).*?</\\1>|To repeat this run.*", "");
        assertThat(run.out() + run.err() + report)
                .doesNotContainPattern("(?i)\\b(runs|realizations?|ensemble|model)\\b");
    }

    @Test
    void inferRebuildsTheFieldFromTheChosenStations() {
        Study winds = new Study(folder, List.of(WINDS.resolve("study.toml"), "--plain"));
        winds.run("design", "--out", "ten").succeeded();
        Tree result = winds.result("infer", "--design", "ten", "--data", WINDS.resolve("1989-1992.nc"));

        assertThat(result.get("sensors").each("name").texts())
                .hasSize(10)
                .containsExactlyInAnyOrderElementsOf(Tree.read(folder.resolve("ten/result.json"))
                        .get("sensors")
                        .each("name")
                        .texts());
        TextTable estimates = TextTable.read(winds.out("estimates.csv"), List.of("case"));
        assertThat(estimates.columns()).hasSize(1 + 297);
        assertThat(estimates.rows()).hasSize(48);
        assertThat(estimates.rows().get(47).text("case")).isEqualTo("1992-12-01");
    }

    @Test
    void eightStationsTellMostOfGermanysDustFromEveryDay() throws IOException {
        List<String> lines = Files.readAllLines(Folders.shared("data/records/pm10-germany/snapshots.csv"));
        int days = 3 * (lines.size() - 1) / 4;
        Files.write(folder.resolve("first.csv"), lines.subList(0, 1 + days));
        Files.write(
                folder.resolve("last.csv"),
                Stream.concat(lines.stream().limit(1), lines.stream().skip(1 + days))
                        .toList());

        Tree result = new Study(
                        folder, List.of("--snapshots", "first.csv", "--test-snapshots", "last.csv", "--noise", 1))
                .result(
                        "design",
                        "--sensors",
                        8,
                        "--predictor",
                        "linear",
                        "--learning-curve",
                        0,
                        "--random-designs",
                        0,
                        "--report=false");
        assertThat(result.get("realizations").number("used")).isEqualTo(days);
        assertThat(error(result) / result.get("validation").number("prior_error"))
                .isLessThanOrEqualTo(0.30);
    }
}
