package sonde.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;

class DelimitedTextTest {
    @Test
    void readsAPosteriorWhoseMeansAreEmpty(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("posterior.csv"), "parameter,prior_mean,prior_sd,mean,sd\nk,1,2,,0.5\n'=s,3,4,,1.5\n");
        NumericTable table = new DelimitedText().read(file, "parameters", Monitor.SILENT);
        assertThat(table.rowNames()).containsExactly("k", "=s");
        assertThat(table.columnNames()).containsExactly("prior_mean", "prior_sd", "mean", "sd");
        assertThat(table.values().toArray()[1]).containsExactly(3, 4, Double.NaN, 1.5);
    }
}
