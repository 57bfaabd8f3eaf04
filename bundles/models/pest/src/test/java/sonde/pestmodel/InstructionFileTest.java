package sonde.pestmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.InputException;
import sonde.api.model.RunFailedException;

class InstructionFileTest {
    private static final Path SHARED = Path.of("../../../../shared/data/pest-interface");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "l2 !a!|1/2 3|2",
                "L1 w w !A!|1 2  3|3",
                "l1 w !a!|  1 2|1",
                "l1 !dum! !dum! !a!|x,2,1.5D+01|15",
                "~STEP 2~ ~HEAD~ !a!|STEP 2 FLOW 1/STEP 1 HEAD 2/STEP 2 HEAD 3|3",
                "~x~/~x~ !a!|x 1 x 2/x 3|3",
                "l1 ~=~ !a! ~%~|wet=21.5%|21.5",
                "l1 t4 !a!|1234567|567",
                "l1 [dum]1:4 [a]5:9|1.25-3.50 7|-3.5",
                "l1 [a]3:20|1 2.5|2.5",
                "l1 (a)5:5|1 -2.75 3|-2.75",
                "l1 (a)2:6|1    2.75|2.75",
                "l1 w/& w !a!|1 2 3|3",
                "l1 !dum! !a!|1;2|2",
                "l1 w w !a!|cell 3,4 5 6|5",
                "l1 w w !a!|1,2,3|3",
                "l1 !dum! ~=~ !a!|t=1 h=2|2",
                "l1 !dum! ~=~ !a!|t=1 2|1",
                "l1 !a! ~-~|1e-5 - 2|1e-5",
                "l1 ~=~ !a!|1/x=2|2",
                "l2 ~=~ !a!|1/2/x=3/x=4|4",
                "~x~ w ~=~ !a!|x=1 y/x=2 y=3|3"
            })
    void eachInstructionFindsItsNumber(String instructions, String output, double value) throws Exception {
        assertThat(apply(instructions, output)).isEqualTo(Map.of("a", value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "l1/l1 !a!|1/dry|line 3: '!a!' failed on line 2 of out, 'dry': 'dry' is no finite number",
                "l1 !a!|NaN|'NaN' is no finite number",
                "l1 [a]1:5|1 2 3|'1 2 3' is no finite number",
                "l3 !a!|1/2|line 2: 'l3' failed on line 2 of out, '2': the file ends there",
                "l1/~HEAD~ !a!|HEAD 1/2|line 3: '~HEAD~' is on no line of out from line 2 on",
                "l1 !dum! ~=~ !a!|1/x=2|'~=~' failed on line 1",
                "l1 ~=~ !a!|1/2|'~=~' is on no line of out that the instructions before it lead to, from line 1 on",
                "l1 w w !a!|cell 3,4|add ++additional_ins_delimiters(,)",
                "l1 w w !a!|1 2|the line ends too soon",
                "l1 (a)3:4|1     2|those columns hold nothing"
            })
    void aFailureNamesTheInstructionAndTheOutputsLine(String instructions, String output, String message) {
        assertThatThrownBy(() -> apply(instructions, output))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("out.ins", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"!a!", "l1 ~open !a!", "l1 [a]9:5", "l0 !a!", "l1 a", "l1 ~~"})
    void aSlipIsRefusedBeforeAnyRun(String instructions) {
        assertThatThrownBy(() -> apply(instructions, "1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("out.ins, line 2");
    }

    /** The values are those that stand in the outputs. */
    @ParameterizedTest
    @CsvSource({
        "head1.hds, 20, h02_10, 11.162",
        "head2.hds, 14, h01_10, 4.498",
        "head3.hds, 15, test, 1.23456",
        "head4.hds, 14, h01_06, 3.481",
        "head5.hds, 20, h01_02, 2.112",
        "out1.dat, 6, obs3_2, 1012443.579448909",
        "primary.dat, 2, 20170722_17_dif_wlev_bgs_h, -0.01093397575757582"
    })
    void readsPyemusOutputs(String name, int count, String observation, double value) throws Exception {
        assumeTrue(Files.exists(SHARED), "shared/data is absent");
        Path output = SHARED.resolve("instructions").resolve(name);
        assertThat(InstructionFile.read(output.resolveSibling(name + ".ins")).apply(output, ""))
                .hasSize(count)
                .containsEntry(observation, value);
    }

    @Test
    void markersGiveTheKnownValues() throws Exception {
        assumeTrue(Files.exists(SHARED), "shared/data is absent");
        Path markers = SHARED.resolve("markers");
        Map<String, Double> read =
                InstructionFile.read(markers.resolve("out1.dat.ins")).apply(markers.resolve("out1_copy.dat"), "");
        assertThat(Files.readAllLines(markers.resolve("out1.dat.obf")))
                .hasSize(20)
                .allSatisfy(line -> {
                    String[] words = line.strip().split(" +", -1);
                    assertThat(read.get(words[0])).isCloseTo(Double.parseDouble(words[1]), within(1e-6));
                });
    }

    private Map<String, Double> apply(String instructions, String output) throws IOException, RunFailedException {
        Path file = Files.writeString(folder.resolve("out.ins"), "pif ~\n" + instructions.replace('/', '\n'));
        return InstructionFile.read(file)
                .apply(Files.writeString(folder.resolve("out"), output.replace("/", "\r\n")), ";");
    }
}
