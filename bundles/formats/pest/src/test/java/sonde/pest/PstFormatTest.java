package sonde.pest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.api.InputException;
import sonde.api.format.ControlFile;
import sonde.api.format.ControlFile.Output;
import sonde.api.format.ControlFile.Role;
import sonde.api.format.ControlFile.Unknown;

class PstFormatTest {
    private static final String VERSION_1 = """
            pcf
            * control data
            restart estimation
            3 3 1 1 1
            * Parameter  Data
            K1   log   factor   2.0D+01  1  100  k  1 0 1
            # a comment
            k2   tied  factor   5        1  100  k  1 0 1
            rch  NONE  relative -1      -2  0    k  1 0 1  # another
            k2 k1
            * observation data
            H1  1.5  4.0  head
            q1  2.5  0    flow
            q2  3.5  0    flow
            * prior information
            pi1 1.0 * log(k1) = 1.3 1.0 regul
            ++# forecasts(h1)
            ++ ies_num_reals(50) Forecasts(Q1, q2)
            """;
    private static final ControlFile EXPECTED = new ControlFile(
            List.of(
                    new Unknown("k1", Role.LOG10, 20, 1, 100),
                    new Unknown("k2", Role.HELD, 5, 1, 100),
                    new Unknown("rch", Role.LINEAR, -1, -2, 0)),
            List.of(new Output("h1", 4), new Output("q1", 0), new Output("q2", 0)),
            List.of("q1", "q2"));

    @TempDir
    Path folder;

    @Test
    void readsVersion1() throws IOException {
        assertThat(read(VERSION_1)).isEqualTo(EXPECTED);
    }

    @Test
    void readsVersion2() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("my tables")).resolve("par.csv"), """
                parnme,partrans,parchglim,parval1,parlbnd,parubnd,pargp,partied,extra
                k1,log,factor,20,1,100,k,,
                k2,tied,factor,5,1,100,k,k1,
                rch,none,relative,-1,-2,0,k,,
                """);
        Files.writeString(folder.resolve("heads.csv"), "obsnme,obsval,weight,obgnme\nh1,1.5,4,head\n");
        Files.writeString(folder.resolve("flows.dat"), "name value weight group\nq1 2.5 0 flow\nq2 3.5 0 flow\n");
        assertThat(read("""
                        pcf version=2
                        * control data keyword
                        noptmax    0
                        forecasts  q1,q2
                        * parameter data external
                        "my tables\\par.csv"
                        * observation data external
                        heads.csv
                        flows.dat sep=w
                        """)).isEqualTo(EXPECTED);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(VERSION_1.replace("4.0", "-4"), "line 12: observation 'H1' has a negative weight"),
                arguments(VERSION_1.replace("4.0", "inf"), "line 12: the weight of 'H1' must be a finite number"),
                arguments(VERSION_1.replace("q1  2.5", "h1  2.5"), "line 13: observation 'h1' is listed twice"),
                arguments(VERSION_1.replace("NONE", "sqrt"), "line 9: parameter 'rch' has the transform 'sqrt'"),
                arguments(VERSION_1.replace("-2  0", "0  -2"), "lower bound above"),
                arguments(VERSION_1.substring(0, VERSION_1.indexOf("q2  3.5")), "ends after 2 of the 3 observations"),
                arguments(VERSION_1.substring(0, VERSION_1.indexOf("* obs")), "nothing under '* observation data'"),
                arguments(VERSION_1.replace("q2)", "q2"), "no closing bracket"),
                arguments("pcf version=2\n* parameter data external\ngone.csv\n", "line 3: the table 'gone.csv'"),
                arguments("a,b\n1,2\n", "starts with 'pcf'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("case.pst", message);
    }

    private ControlFile read(String text) throws IOException {
        return new PstFormat().read(Files.writeString(folder.resolve("case.pst"), text));
    }
}
