package sonde.study.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;

class RunFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "run_010.csv run_009.csv run_000.csv .DS_Store, ., 0 9 10",
        "realization-1/iter-0/a.txt realization-12/iter-0/a.txt realization-2/iter-1/a.txt, */iter-0/a.txt, 1 12",
        "r7/heads7.csv r8/heads8.csv, r?/*.csv, 7 8",
        "base.csv 1.csv, ., 1 base",
        "wet_1.csv dry_1.csv wet_2.csv, *.csv, dry_1 wet_1 wet_2"
    })
    void rowsAreNamedByWhatDiffers(String files, String path, String names) throws IOException {
        touch(files);
        assertThat(RunFiles.of(folder.resolve(path)).names()).containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"1.csv log.txt, ., several kinds", "a/1.csv, ., no files of its own", "1.csv, *.nc, matches no file"})
    void anUnclearFolderIsRefused(String files, String path, String message) throws IOException {
        touch(files);
        assertThatThrownBy(() -> RunFiles.of(folder.resolve(path))).hasMessageContaining(message);
    }

    @Test
    void filesAreMatchedByNameAndGapsAreMissing() {
        RunStack stack = new RunStack(folder, 3);
        stack.add(folder, list(List.of("a", "land"), 1, Double.NaN), "o");
        stack.addFailed();
        stack.add(folder, list(List.of("b", "A"), 2, 3), "o");
        NumericTable table = stack.table(List.of("0", "1", "2"), Monitor.SILENT).numbers();
        assertThat(table.columnNames()).containsExactly("a", "b");
        assertThat(Arrays.deepToString(table.values().toArray())).isEqualTo("[[1.0, NaN], [NaN, NaN], [3.0, 2.0]]");
    }

    @Test
    void filesWithoutNamesMustBeEquallyLong() {
        RunStack stack = new RunStack(folder, 2);
        stack.add(folder, list(List.of(), 1, 2, 3), "o");
        assertThatThrownBy(() -> stack.add(folder, list(List.of(), 1, 2), "o")).hasMessageContaining("2 values for 3");
    }

    private static LocatedTable list(List<String> names, double... values) {
        double[][] column =
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        return LocatedTable.of(new NumericTable(names, List.of(), Matrix.of(column)));
    }

    private void touch(String files) throws IOException {
        for (String file : files.split(" ", -1)) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.createFile(folder.resolve(file));
        }
    }
}
