package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.result.Dropped;
import sonde.api.result.Realizations;
import sonde.study.plugin.Kind;
import sonde.study.table.Views;
import sonde.workflow.FileStudy;

class ScreeningTest extends FileStudy {
    @ParameterizedTest
    @ValueSource(strings = {"NaN", "", "inf", "-inf", "1e30", "-1e100", "-9999"})
    void aRunWithABadValueIsDroppedAndListed(String cell) {
        set(observations, "w2_t1", 0, 1, cell);
        set(parameters, "s", 7, 8, cell);
        LoadedProblem loaded = load("missing=-9999");

        assertThat(names(loaded.realizations().dropped())).containsExactly("r0", "r7");
        assertThat(loaded.realizations().dropped().get(0).reason()).contains("'w2_t1'", "o.csv");
        assertThat(loaded.realizations().droppedColumns()).isEmpty();
        assertThat(Views.column(loaded.problem().ensemble().readings(), 1))
                .hasSize(ROWS - 2)
                .startsWith(value(1, 2));
        assertThat(bench.warnings).hasSize(1);
    }

    @Test
    void aDryWellIsDroppedAndTheRunsStay() {
        set(observations, "w2_t1", 0, ROWS / 2 + 1, "-1e30");
        LoadedProblem loaded = load("existing=w2_t1");

        assertThat(loaded.realizations().used()).isEqualTo(ROWS);
        assertThat(loaded.realizations().droppedColumns())
                .containsExactly(new Dropped("w2_t1", "it has no usable value in 7 of 12 runs"));
        assertThat(loaded.problem().sensors().readingNames()).containsExactly("w1_t1", "w1_t2", "flux");
        assertThat(loaded.problem().ensemble().readings().toArray()[0])
                .containsExactly(value(0, 1), value(0, 3), value(0, 4));
        assertThat(bench.warnings).anyMatch(warning -> warning.contains("existing sensor 'w2_t1'"));
    }

    @Test
    void gapsCostWhicheverLosesLess() {
        set(observations, "w2_t1", 0, 2, "");
        assertThat(load().realizations().used()).isEqualTo(ROWS - 2);
        assertThat(load("exclude=w2_t1").realizations().used()).isEqualTo(ROWS);
        set(observations, "w2_t1", 0, ROWS / 2, "");
        set(observations, "w1_t1", 11, 12, "");
        assertThat(load().realizations().used()).isEqualTo(ROWS - 1);
        assertThat(names(load().realizations().droppedColumns())).containsExactly("w2_t1");
        assertThat(load("existing=w2_t1", "exclude=w1_t1").realizations().used())
                .isEqualTo(ROWS / 2);
        assertThat(load("primary=w2_t1", "exclude=w1_t1").realizations().used()).isEqualTo(ROWS / 2);
        bench.write("c.csv", "observation", "w1_t2");
        assertThat(load("candidates=c.csv").realizations().used()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource({"-888, 1", "-999, 3", "-9999, 1", "999.99, 2", "999.989990234375, 1", "1e10, 1", "-32768, 1", "1e20, 2"
    })
    void aWellKnownFillValueIsMissingUnlessThatIsTurnedOff(String fill, int rows) {
        set(observations, "flux", 4, 4 + rows, fill);
        assertThat(load("primary=flux").realizations().used()).isEqualTo(ROWS - rows);
        assertThat(bench.warnings)
                .anyMatch(warning -> warning.contains("'flux'") && warning.contains("--missing none"));
        assertThat(load("primary=flux", "missing=none").realizations().used()).isEqualTo(ROWS);
        assertThat(bench.warnings).isEmpty();
    }

    @Test
    void aFillValueIsFoundBesideGapsAndUnderALogarithm() {
        bench.write("info.csv", "parameter,transform", "k*,log10");
        set(parameters, "k1", 0, 1, "-999");
        set(parameters, "s", 1, 2, "");
        set(parameters, "s", 2, 3, "9999");
        assertThat(names(load("parameter-info=info.csv").realizations().dropped()))
                .containsExactly("r0", "r1", "r2");
    }

    @Test
    void aWellKnownNumberAmongItsLikeIsAValue() {
        IntStream.range(0, ROWS).forEach(i -> set(parameters, "s", i, i + 1, "" + (999 - 7.5 * i)));
        IntStream.range(0, ROWS).forEach(i -> set(parameters, "k1", i, i + 1, "1e" + (10 - i)));
        bench.write("info.csv", "parameter,transform", "k1,log10");
        assertThat(load("parameter-info=info.csv").realizations().used()).isEqualTo(ROWS);
        assertThat(bench.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void aFarValueIsWarnedOfHoweverManyRowsShareIt(int rows) {
        set(observations, "w1_t2", 3, 3 + rows, "-123.4");
        assertThat(load().realizations().used()).isEqualTo(ROWS);
        assertThat(bench.warnings).singleElement().asString().contains("row 'r3', column 'w1_t2': -123.4");
    }

    @Test
    void mostRunsFailingCostsNoColumn() {
        List.of("w1_t1", "w2_t1", "w1_t2", "flux").forEach(column -> set(observations, column, 0, 8, "-1e100"));
        Realizations realizations = load().realizations();
        assertThat(realizations.used()).isEqualTo(4);
        assertThat(realizations.droppedColumns()).isEmpty();
    }

    @Test
    void nothingLeftIsAnError() {
        set(observations, "flux", 0, 9, "nan");
        assertRefused("No target is left", "primary=flux");
        List.of("k1", "k2", "s").forEach(column -> set(parameters, column, 1, ROWS, "nan"));
        assertRefused("At least 2 realizations");
    }

    @ParameterizedTest
    @CsvSource({"0, 3e19, 3e19", "4, 3e19, 3e19", "11, -5432, -5432"})
    void aWildCellIsNamedAndKept(int row, String cell, String shown) {
        set(observations, "w1_t2", row, row + 1, cell);
        assertThat(load().realizations().used()).isEqualTo(ROWS);
        assertThat(bench.warnings).singleElement().asString().contains("row 'r" + row + "', column 'w1_t2': " + shown);
    }

    @Test
    void aPlumeThatReachesAWellInOneRunIsNoOutlier() {
        set(observations, "w1_t2", 0, ROWS, "1e-20");
        set(observations, "w1_t2", 3, 4, "2.5");
        set(parameters, "s", 0, ROWS, "0");
        set(parameters, "s", 5, 6, "1");
        load();
        assertThat(bench.warnings).isEmpty();
    }

    @Test
    void constantColumnsWorkUnlessEveryTargetIsOne() {
        set(parameters, "s", 0, ROWS, "0.1");
        set(observations, "flux", 0, ROWS, "0.1");
        assertThat(problem().sensors().count()).isEqualTo(4);
        assertThat(bench.notes).singleElement().asString().contains("constant", "'s'");
        assertThat(problem("scale=prior").targets().weights()[2]).isZero();
        assertRefused("Every target is constant ('s')", "primary=s");
        assertRefused("Every target is constant ('flux')", "primary=flux");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-3", "0"})
    void theLogOfANegativeNamesItsCell(String cell) {
        bench.write("info.csv", "parameter,transform", "k*,log10");
        set(parameters, "k2", 6, 7, cell);
        assertRefused("row 'r6', column 'k2': " + cell + " has no logarithm", "parameter-info=info.csv");
        assertThat(load("parameter-info=info.csv", "missing=" + cell)
                        .realizations()
                        .used())
                .isEqualTo(ROWS - 1);
        set(observations, "flux", 6, 7, "nan");
        assertThat(load("parameter-info=info.csv").realizations().used()).isEqualTo(ROWS - 1);
    }

    @Test
    void aWideEnsembleIsReadOnceAndNeverHeld() {
        int columns = 300_000;
        AtomicLong cellsRead = new AtomicLong();
        Matrix wide = new Matrix() {
            @Override
            public int rows() {
                return ROWS;
            }

            @Override
            public int columns() {
                return columns;
            }

            @Override
            public void copyColumns(int first, int count, double[][] into) {
                assertThat(count).isLessThan(columns / 10);
                cellsRead.addAndGet((long) ROWS * count);
                for (int i = 0; i < ROWS; i++) {
                    Arrays.fill(into[i], 0, count, i);
                }
            }
        };
        bench.write("wide.lazy", "");
        bench.install(Kind.FORMAT, "lazy", new TableFormat() {
            @Override
            public boolean recognizes(Path file, byte[] head) {
                return file.endsWith("wide.lazy");
            }

            @Override
            public NumericTable read(Path file, String part, Monitor monitor) {
                return new NumericTable(List.of(), List.of(), wide);
            }
        });

        assertThat(problem("parameters=wide.lazy").targets().names().get(columns - 1))
                .isEqualTo("p299999");
        assertThat(cellsRead).hasValue((long) ROWS * columns);
    }
}
