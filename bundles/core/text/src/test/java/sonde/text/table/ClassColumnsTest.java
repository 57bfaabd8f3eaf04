package sonde.text.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.NumericTable;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;

class ClassColumnsTest {
    @TempDir
    Path folder;

    /** Lines end at a slash. */
    private NumericTable read(String text, String primary) throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), text.replace('/', '\n') + "\n");
        return SheetTables.read(
                        new TableRequest(file, "", "parameters", RowKind.REALIZATION, ""),
                        primary.isEmpty() ? Settings.EMPTY : Settings.EMPTY.with("primary", primary),
                        Monitor.SILENT)
                .numbers();
    }

    /** The values are those of the last row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "sample,state/0,b/1,a/2,B                     | ''    | state=a+state=b           | 0 1 2    | 0 1",
                "state/no leak/leak/no leak                   | ''    | state=leak+state=no leak  | ''       | 0 1",
                "no leak/leak/no leak/leak                    | ''    | class=leak+class=no leak  | ''       | 1 0",
                "leak state/yes/no/yes                        | ''    | leak state=no+leak state=yes | ''    | 0 1",
                ",0/0,a/1,b/2,a                               | ''    | class=a+class=b           | 0 1 2    | 1 0",
                "run state/0 a/1 b/2 a                        | ''    | state=a+state=b           | 0 1 2    | 1 0",
                "\"state\"/\"1\" \"a\"/\"2\" \"b\"/\"3\" \"a\" | ''   | state=a+state=b           | 1 2 3    | 1 0",
                "Faults/id,u,v/r1,a,x/r2,b,x/r3,a,y           | ''    | u=a+u=b+v=x+v=y           | r1 r2 r3 | 1 0 0 1",
                "id,fault/1,none/2,leak/3,none/4,             | ''    | fault=leak+fault=none     | 1 2 3 4  | NaN NaN",
                "id,state/1,\"a, b\"/2,c/id,state/3,\"a, b\"  | ''    | state=a, b+state=c        | 1 2 3    | 1 0",
                "state;k/a;1,5/b;2,5/a;3,5                    | State | state=a+state=b+k         | ''       | 1 0 3.5",
                "k,state,m/1.5,a,2/2.5,b,3/3.5,2,4            | state | k+state=2+state=a+state=b+m | ''     | 3.5 1 0 0 4",
                "state,sample/a,0/b,1/a,2                     | ''    | state=a+state=b           | 0 1 2    | 1 0",
                "id,state,remark/1,a,ok/2,b,ok/3,a,ok         | ''    | state=a+state=b           | 1 2 3    | 1 0",
                "k,state/1.5,a/2.5,b/3.5,a                    | ''    | k                         | ''       | 3.5",
                "state,k/a,1.5/b,2.5/c,3.5                    | k     | k                         | a b c    | 3.5"
            })
    void wordsBecomeIndicators(String text, String primary, String names, String rows, String last) throws IOException {
        NumericTable table = read(text, primary);
        assertThat(String.join("+", table.columnNames())).isEqualTo(names);
        assertThat(String.join(" ", table.rowNames())).isEqualTo(rows);
        assertThat(table.values().toArray()[table.values().rows() - 1])
                .containsExactly(Arrays.stream(last.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void aRareClassIsFoundBeyondTheFirstLines() throws IOException {
        NumericTable table = read("state/" + "sound/".repeat(500) + "cracked", "");
        assertThat(table.columnNames()).containsExactly("state=cracked", "state=sound");
        assertThat(table.values().rows()).isEqualTo(501);
    }

    @Test
    void whatCannotBeClassesIsRefused() {
        String many = IntStream.range(0, 150).mapToObj(i -> "/1.5,w" + i).collect(Collectors.joining());
        assertThatThrownBy(() -> read("k,state" + many, "state"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("over 100 different words");
        assertThatThrownBy(() -> read("state/" + "dry/".repeat(300) + "1.5", ""))
                .hasMessageContaining("line 302")
                .hasMessageContaining("the number 1.5");
        assertThatThrownBy(() -> read("state/a/a/a", "")).hasMessageContaining("nothing to tell apart");
        assertThatThrownBy(() -> read("k,head/1.5,dry/2.5,dry/3.5,4.5", "head")).hasMessageContaining("--missing dry");
    }
}
