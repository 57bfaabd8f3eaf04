package sonde.text.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.api.model.Observation;
import sonde.api.model.Point;

class LongTableTest {
    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    /** Lines end at a slash. The values are those of the last row. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Realization,Iteration,Date,Case,A:1,A:2/0,0,2010-01-20,x,1.5,2/0,0,2010-01-10,x,3,4/1,0,2010-01-10,x,5,6/1,0,2010-01-20 00:00:00,x,7,8"
                        + " | A:1@2010-01-10 A:1@2010-01-20 A:2@2010-01-10 A:2@2010-01-20 | 5 7 6 8",
                ",member,well,level/0,a,101,1.5/1,b,101,2.5/2,a,102,3.5/3,b,102,4.5 | 101 102 | 2.5 4.5",
                "run;piezo;t;head/1;p;10;1,5/1;p;9;2,5/1;q;9;3,5/2;p;9;4,5/2;q;9;5,5 | p@9 p@10 q@9 | 4.5 NaN 5.5",
                "real well time/0 a 1.5/0 b 2.5/1 a 3.5/1 b 4.5 | a b | 3.5 4.5",
                "run,well,depth,Na,Cl/0,a,5,1,2/0,a,9,3,4/1,a,5,5,6/1,a,9,7,8 | Na:a_depth5 Na:a_depth9 Cl:a_depth5 Cl:a_depth9 | 5 7 6 8",
                "run,site,height,unit,v/0,a,7,m,1/0,b,8,m,2/run,site,height,unit,v/1,a,7,m,3/1,b,8,m,4 | a b | 3 4",
                "ensemble,realization,response_key,values/prior,0,F,1/prior,0,G,2/prior,1,F,3/prior,1,G,4 | F G | 3 4",
                "run,x,y,v/0,1,1,5.5/0,1,2,6.5/1,1,1,7.5/1,1,2,8.5 | x1_y1 x1_y2 | 7.5 8.5"
            })
    void linesBecomeRows(String text, String names, String last) throws IOException {
        NumericTable table = read(text, RowKind.REALIZATION, "").numbers();
        assertThat(table.columnNames()).containsExactly(names.split(" ", -1));
        assertThat(table.rowNames()).hasSize(2);
        assertThat(Arrays.stream(table.values().toArray()[1]).boxed())
                .containsExactlyElementsOf(
                        Stream.of(last.split(" ", -1)).map(Double::valueOf).toList());
        assertThat(said).singleElement().asString().contains("as a long table");
    }

    @Test
    void sitesArePlaced() throws IOException {
        LocatedTable table = read(
                "run,date,site,lon,lat,v/0,2020-01-01,a,8,50,1/0,2020-01-01,b,9,51,2/1,2020-01-01,a,8,50,3",
                RowKind.REALIZATION,
                "");
        assertThat(table.geographic()).isTrue();
        assertThat(table.columns())
                .last()
                .isEqualTo(new Observation("b@2020-01-01", "b", OptionalDouble.empty(), new Point(9, 51)));
    }

    @Test
    void repeatsAreFoundBeyondTheFirstLines() throws IOException {
        String lines = IntStream.range(0, 600)
                .mapToObj(i -> i % 300 + "," + i / 300 + "," + (i + 0.5))
                .collect(Collectors.joining("/"));
        assertThat(read("run,time,h/" + lines, RowKind.REALIZATION, "")
                        .numbers()
                        .values()
                        .toArray()[299])
                .containsExactly(299.5, 599.5);
    }

    @Test
    void aSiteKeepsItsPlaceThroughGapsAndLetterCase() throws IOException {
        LocatedTable table = read("run,well,x,y,h/0,a,,2,1.5/0,b,3,4,2/1,A,1,2,3/1,b,3,4,4", RowKind.REALIZATION, "");
        assertThat(table.numbers().columnNames()).containsExactly("a", "b");
        assertThat(table.columns()).map(Observation::place).containsExactly(new Point(1, 2), new Point(3, 4));
    }

    @Test
    void aWideTableStaysWide() throws IOException {
        assertThat(read("run,time,depth/0,1.5,2/1,1.5,3", RowKind.REALIZATION, "")
                        .numbers()
                        .columnNames())
                .containsExactly("time", "depth");
        assertThat(read("scenario,run,k/wet,0,1.5/dry,0,2.5/wet,1,3.5", RowKind.REALIZATION, "")
                        .numbers()
                        .rowNames())
                .contains("dry/0");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-01-11, 2020-01-21, 2020-01-20 23:59:59",
        "13.01.2020, 02.02.2020, 2.2.2020",
        "10, 20, 19.99999",
        "2020-01-11T00:00Z, 2020-01-21T00:00Z, 2020-01-21T01:00+01:00"
    })
    void timesThatAreOneInstantAreOneReading(String first, String second, String same) throws IOException {
        NumericTable table = read(
                        "run,date,h/0,%2$s,1.5/0,%1$s,2.5/1,%1$s,3.5/1,%3$s,4.5".formatted(first, second, same),
                        RowKind.REALIZATION,
                        "")
                .numbers();

        assertThat(table.columnNames()).containsExactly("h@" + first, "h@" + second);
        assertThat(table.values().toArray()[1]).containsExactly(3.5, 4.5);
    }

    @Test
    void timesThatOneRunHasBothOfAreTwoReadings() throws IOException {
        assertThat(read("run,t,h/0,10,1.5/0,20,2.5/0,20.00001,3.5/1,10,4.5", RowKind.REALIZATION, "")
                        .numbers()
                        .columnNames())
                .hasSize(3);
    }

    @Test
    void theUserCanNameTheColumnOfTheRows() throws IOException {
        assertThat(read("k,seed/1.5,17/2.5,4", RowKind.REALIZATION, "Seed")
                        .numbers()
                        .rowNames())
                .containsExactly("17", "4");
        assertThat(read("seed,well,h/7,a,1.5/7,b,2.5/9,a,3.5/9,b,4.5", RowKind.REALIZATION, "seed")
                        .numbers()
                        .columnNames())
                .containsExactly("a", "b");
    }

    @Test
    void aFileCanBeOneRealization() throws IOException {
        assertThat(read("time,a,b/0.5,1,2/1.5,3,4", RowKind.WHOLE_FILE, "")
                        .numbers()
                        .columnNames())
                .containsExactly("a@0.5", "a@1.5", "b@0.5", "b@1.5");
        assertThat(read("name,value/k1,1/k2,2", RowKind.WHOLE_FILE, "")
                        .numbers()
                        .columnNames())
                .containsExactly("k1", "k2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "real,iteration,date,h/0,0,2020-01-01,1.5/0,0,2020-01-02,2/0,1,2020-01-01,3/0,1,2020-01-02,4 | They differ in 'iteration'",
                "run,well,h/0,a,1.5/0,b,2/0,a,3 | line 4: it has the same 'run', 'well' as line 2",
                "run,well,level/0,a,1.5/0,b,2/0,a,3 | line 4: it has the same 'run', 'well' as line 2",
                "run,well,x,y,h/0,a,1,2,1/0,b,3,4,2/1,a,1,2,3/1,b,3,4,4/2,a,9,2,5 | line 6, column 'x': earlier lines put",
                "run,well,h/0,a,1.5/0,,2/1,a,3 | line 3, column 'well'",
                "run,well,h/0,a,1.5/0,b,2/1,a,dry | 'dry' is not a number",
                "run,well,h/0,a,1.5/0,b,2/1,a | truncated"
            })
    void faultsAreNamed(String text, String message) {
        assertThatThrownBy(() -> read(text, RowKind.REALIZATION, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private LocatedTable read(String text, RowKind kind, String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text.replace('/', '\n'));
        return SheetTables.read(new TableRequest(file, "", "observations", kind, rows), Settings.EMPTY, new Monitor() {
            @Override
            public void note(String message) {
                said.add(message);
            }
        });
    }
}
