package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The target s0 is the size of s1, with which it is uncorrelated. s2 is a poor linear reading of it, and the others tell nothing. */
class NonlinearTest {
    @TempDir
    Path folder;

    private final double[][] rows = Drawn.normals(1, 300, 8);

    @BeforeEach
    void write() throws IOException {
        for (double[] row : rows) {
            row[0] = Math.abs(row[1]);
            row[2] = row[0] + 0.5 * row[2];
        }
        Drawn.write(folder.resolve("runs.csv"), rows);
    }

    private Study study(String options) {
        return new Study(folder, List.<Object>of((Object[])
                ("--observations runs.csv --primary s0 --noise 0.05 --folds 5 --learning-curve 0 --random-designs 0 --report=false "
                                + options)
                        .split(" ", -1)));
    }

    private static List<String> names(Tree result) {
        return result.get("sensors").each("name").texts();
    }

    @Test
    void itFindsWhatTheTracePassesOverAndGivesItsOwnFigures() {
        assertThat(names(study("--sensors 1").result("design"))).containsExactly("s2");
        Study study = study("--sensors 1 --criterion nonlinear");
        Tree result = study.result("design");
        assertThat(names(result)).containsExactly("s1");
        assertThat(result.get("refinement").get("kept").value()).isEqualTo("refined");
        assertThat(result.get("answer").number("gain")).isGreaterThan(0.95);
        assertThat(result.get("verdict").texts()).anyMatch(line -> line.startsWith("This is the nonlinear choice"));
        assertThat(result.get("sensors").each("contribution").numbers()[0])
                .isGreaterThan(0.9 * result.number("prior_trace"));
        assertThat(study.column("worth.csv", "alone")[0]).isGreaterThan(0.9 * result.number("prior_trace"));
        assertThat(result.get("stand_ins").each("loss").numbers()[0]).isPositive();
        assertThat(result.get("ceiling").value()).isNull();

        study("--design sonde-out --out again").run("evaluate").succeeded();
        Tree again = Tree.read(folder.resolve("again/result.json"));
        assertThat(again.get("answer").number("gain"))
                .isCloseTo(result.get("answer").number("gain"), within(1e-9));
    }

    @Test
    void itKeepsTheLinearDesignUnlessItsOwnIsSeenToBeBetter() throws IOException {
        Tree plain =
                study("--sensors 1 --criterion nonlinear").with("--folds", 0).result("design");
        assertThat(names(plain)).containsExactly("s2");
        assertThat(plain.get("verdict").texts()).anyMatch(line -> line.contains("with no folds"));

        Drawn.write(folder.resolve("runs.csv"), Drawn.echoes(2, 300, 12, 1));
        Tree usual = study("--sensors 3").result("design");
        Tree result = study("--sensors 3 --criterion nonlinear").result("design");
        assertThat(result.get("refinement").get("kept").value()).isEqualTo("linear");
        assertThat(names(result)).isEqualTo(names(usual));
        assertThat(result.get("ceiling").value()).isEqualTo(usual.get("ceiling").value());
        assertThat(usual.get("verdict").texts()).noneMatch(line -> line.contains("nonlinear"));
    }

    @Test
    void pureNoiseGainsNothing() throws IOException {
        Drawn.write(folder.resolve("runs.csv"), Drawn.normals(3, 150, 30));
        assertThat(study("--sensors 2 --criterion nonlinear")
                        .result("design")
                        .get("answer")
                        .get("confirmed")
                        .value())
                .isEqualTo(false);
    }

    @Test
    void theSummarySuggestsItWhereACurvedEstimateWinsOnEnoughRuns() throws IOException {
        assertThat(study("--sensors 1 --existing s1")
                        .result("design")
                        .get("verdict")
                        .texts())
                .anyMatch(line -> line.contains("--criterion nonlinear"));
        Drawn.write(folder.resolve("runs.csv"), Arrays.copyOf(rows, 200));
        assertThat(study("--sensors 1 --existing s1")
                        .result("design")
                        .get("verdict")
                        .texts())
                .noneMatch(line -> line.contains("--criterion nonlinear"));
    }

    @Test
    void itKeepsToTheLimits() throws IOException {
        Files.writeString(
                folder.resolve("sites.csv"),
                "observation,cost,x,y,group\ns1,2,0,0,a\ns2,4,9,0,a\ns3,1,1,0,b\ns4,1,20,0,b\ns5,3,30,0,b\n");
        String limits = "--criterion nonlinear --candidates sites.csv ";
        assertThat(names(study(limits + "--budget 4 --min-distance 2").result("design")))
                .containsExactly("s1", "s4");
        assertThat(names(study(limits + "--sensors 1 --at-least b=1").result("design")))
                .isSubsetOf("s3", "s4", "s5");
        assertThat(names(study(limits + "--sensors 1 --existing s5").result("design")))
                .containsExactly("s5", "s1");
        assertThat(names(study(limits + "--reach 80%").result("design"))).containsExactly("s1");
    }

    /** In most runs the target is the size of s3 instead, but those count next to nothing. */
    @Test
    void itHeedsTheRunsWeights() throws IOException {
        IntStream.range(100, rows.length).forEach(i -> rows[i][0] = Math.abs(rows[i][3]));
        IntStream.range(0, rows.length).forEach(i -> rows[i][7] = i < 100 ? 1 : 1e-4);
        Drawn.write(folder.resolve("runs.csv"), rows);
        assertThat(names(study("--sensors 1 --criterion nonlinear --exclude s7").result("design")))
                .containsExactly("s3");
        assertThat(names(study("--sensors 1 --criterion nonlinear --run-weights s7")
                        .result("design")))
                .containsExactly("s1");
    }
}
