package sonde.pest;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;

class PestCsvFormatTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aTransposedEnsembleIsTurned() throws IOException {
        NumericTable table = read("case.par.csv", "var_name,0,1,base\nK1,1,2,3\nK2,4,5,6\n");
        assertThat(table.rowNames()).containsExactly("0", "1", "base");
        assertThat(table.columnNames()).containsExactly("k1", "k2");
        assertThat(table.values().toArray()).isDeepEqualTo(new double[][] {{1, 4}, {2, 5}, {3, 6}});
    }

    @Test
    void aSweepIsNamedByItsInputAndAFailedRunIsMissing() throws IOException {
        NumericTable table = read("sweep_out.csv", """
                run_id,input_run_id,failed_flag,phi,meas_phi,regul_phi,head,pred,h1,h2
                0,12,1,,,,,,-1e100,-1e100
                1,base,0,5,5,0,5,0,0,2.5
                2,3,0,7,7,0,7,0,0,3.5
                """);
        assertThat(table.rowNames()).containsExactly("12", "base", "3");
        assertThat(table.columnNames()).containsExactly("h1", "h2");
        assertThat(table.values().toArray()).isEqualTo(new double[][] {{NaN, NaN}, {0, 2.5}, {0, 3.5}});
    }

    @Test
    void withNoFailedRunTheGroupsAreThoseThatAddUpToPhi() throws IOException {
        NumericTable table = read("sweep_out.csv", """
                run_id,phi,meas_phi,regul_phi,HEAD,NONE1,CONC,PRED,DD_0,DD_1,TINY
                0,5.000001,5.000001,0,5,0,0.000001,0,0,2.5,1e-9
                1,7.000002,7.000002,0,7,0,0.000002,0,0,3.5,2e-9
                """);
        assertThat(table.rowNames()).containsExactly("0", "1");
        assertThat(table.columnNames()).containsExactly("dd_0", "dd_1", "tiny");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSweepWhoseGroupsCannotBeFoundWarns() throws IOException {
        NumericTable table = read("sweep_out.csv", "run_id,phi,meas_phi,regul_phi,h1,h2\n0,5,5,0,1.5,2\n");
        assertThat(table.columnNames()).containsExactly("h1", "h2");
        assertThat(warnings).singleElement().asString().contains("add up to its phi");
    }

    @Test
    void noisyTargetsWarn() throws IOException {
        read("pest.obs+noise.csv", "real_name,h1\n0,1.5\n");
        assertThat(warnings).singleElement().asString().contains("not simulations");
    }

    private NumericTable read(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, UTF_16);
        PestCsvFormat format = new PestCsvFormat();
        assertThat(format.recognizes(file, Files.readAllBytes(file))).isTrue();
        return format.read(file, "observations", new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }
}
