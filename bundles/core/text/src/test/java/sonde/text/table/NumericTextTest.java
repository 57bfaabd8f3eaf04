package sonde.text.table;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.NumericTable;
import sonde.machine.ThreadLimit;
import sonde.text.CsvWriter;
import sonde.text.Form;

class NumericTextTest {
    private static final double[][] VALUES = {
        {1.5, -2.25, 30}, {0.125, 4, 1000.5}, {7.75, 8.5, -9}, {2.5, 0, 0.01}, {3.5, 6.5, 12}
    };
    private static final String BODY = "1.5,-2.25,30\n0.125,4,1000.5\n7.75,8.5,-9\n2.5,0,0.01\n3.5,6.5,12\n";

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    static Stream<Named<byte[]>> namedForms() {
        return Form.allOf("realization,a,Küste,c\n" + indexed("r0 r1 r2 r3 r4"));
    }

    @ParameterizedTest
    @MethodSource("namedForms")
    void everyFormGivesTheCleanTable(byte[] content) throws IOException {
        NumericTable table = read(content);
        assertThat(table.columnNames()).containsExactly("a", "Küste", "c");
        assertThat(table.rowNames()).containsExactly("r0", "r1", "r2", "r3", "r4");
        assertThat(table.values().toArray()).isDeepEqualTo(VALUES);
    }

    static Stream<Named<byte[]>> bareForms() {
        return Form.allOf(BODY).filter(form -> !form.getName().startsWith("joined"));
    }

    @ParameterizedTest
    @MethodSource("bareForms")
    void everyFormWithoutNamesGivesTheCleanValues(byte[] content) throws IOException {
        NumericTable table = read(content);
        assertThat(table.columnNames()).isEmpty();
        assertThat(table.rowNames()).isEmpty();
        assertThat(table.values().toArray()).isDeepEqualTo(VALUES);
    }

    static Stream<Arguments> writers() {
        String zero = "0 1 2 3 4";
        String one = "1 2 3 4 5";
        String quoted = "\"1\" \"2\" \"3\" \"4\" \"5\"";
        return Stream.of(
                arguments("pandas", ",a,b,c\n" + indexed(zero), zero, "a b c"),
                arguments("pandas, no index", "a,b,c\n" + BODY, "", "a b c"),
                arguments("pandas, an array", ",0,1,2\n" + indexed(zero), zero, ""),
                arguments("pandas, an array, no index", "0,1,2\n" + BODY, "", ""),
                arguments("pandas, no header", indexed(zero), zero, ""),
                arguments(
                        "pandas, twice", ",Unnamed: 0,a,b,c\n" + indexed("0,9 1,3 2,5 3,7 4,1"), "9 3 5 7 1", "a b c"),
                arguments("pandas, float index", ",a,b,c\n" + indexed("0.0 1.0 2.0 3.0 4.0"), zero, "a b c"),
                arguments("pandas, times as names", ",0.5,1.0,1.5\n" + indexed(zero), zero, "0.5 1.0 1.5"),
                arguments(
                        "pandas, two levels",
                        "scenario,member,a,b,c\n" + indexed("x,1 x,2 y,1 y,2 y,3"),
                        "x/1 x/2 y/1 y/2 y/3",
                        "a b c"),
                arguments("R, write.csv", "\"\",\"a\",\"b\",\"c\"\n" + indexed(quoted), one, "a b c"),
                arguments("R, write.table", ("\"a\",\"b\",\"c\"\n" + indexed(quoted)).replace(',', ' '), one, "a b c"),
                arguments("R, no quotes", ("a,b,c\n" + indexed(one)).replace(',', '\t'), one, "a b c"),
                arguments("R, twice", ",X,a,b,c\n" + indexed("1,0 2,1 3,2 4,3 5,4"), zero, "a b c"),
                arguments("savetxt", ("# a,b,c\n" + BODY).replace(',', ' '), "", "a b c"),
                arguments("savetxt, an index", indexed("0.0e+00 1.0e+00 2.0e+00 3.0e+00 4.0e+00"), zero, ""),
                arguments("PEST++", "real_name,a,b,c\n" + indexed("7 0 31 2 base"), "7 0 31 2 base", "a b c"),
                arguments("an unusual name", "Lauf,a,b,c\n" + indexed("5 1 2 7 3"), "5 1 2 7 3", "a b c"),
                arguments("an unusual name, words", "Lauf,a,b,c\n" + indexed("p q r s t"), "p q r s t", "a b c"),
                arguments("row names, no header", indexed("p q r s t"), "p q r s t", ""),
                arguments("numbered wells", "run,101,102,205\n" + indexed(one), one, "101 102 205"),
                arguments("numbered wells, no index", "101,102,205\n" + BODY, "", "101 102 205"),
                arguments("units", "a,b,c\n[m],[m],[-]\n" + BODY, "", "a b c"),
                arguments("dashes for units", "run,a,b,c\n,-,-,-\n" + indexed(one), one, "a b c"),
                arguments("totals", "run,a,b,c\n" + indexed(one) + "Total,15.4,16.8,1033.5\n", one, "a b c"),
                arguments("remarks", "a,b,c,status\n" + BODY.replace("\n", ",ok\n"), "", "a b c"),
                arguments("an empty index", "run,a,b,c\n" + BODY.replaceAll("(?m)^(?=.)", ","), "", "a b c"),
                arguments("a title as wide as the table", "Henry, prior, final\na,b,c\n" + BODY, "", "a b c"),
                arguments("a quantity called NO", "NO,b,c\n" + BODY, "", "NO b c"),
                arguments("Excel's hint", "sep=;\na;b;c\n" + BODY.replace(',', ';'), "", "a b c"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("writers")
    void anIndexIsNeverDataNorDataAnIndex(String writer, String text, String rows, String columns) throws IOException {
        NumericTable table = read(text);
        assertThat(table.values().toArray()).as(writer).isDeepEqualTo(VALUES);
        assertThat(String.join(" ", table.rowNames())).isEqualTo(rows);
        assertThat(String.join(" ", table.columnNames())).isEqualTo(columns);
    }

    @Test
    void anIndexMayComeLast() throws IOException {
        NumericTable table = read("a,b,realization\n1.5,2,7\n3,4.5,2\n");
        assertThat(table.rowNames()).containsExactly("7", "2");
        assertThat(table.values().toArray()).isDeepEqualTo(new double[][] {{1.5, 2}, {3, 4.5}});
    }

    @Test
    void aSecondColumnNamedLikeAnIndexDoesNotDisplaceTheFirst() throws IOException {
        assertThat(read("run,case,a\n7,1,0.5\n8,1,1.5\n").columnNames()).containsExactly("case", "a");
        assertThat(read("run,case,a\n7,wet,0.5\n8,wet,1.5\n").rowNames()).containsExactly("7", "8");
    }

    @Test
    void aGuessIsTold() throws IOException {
        read("Lauf,a,b,c\n" + indexed("1 2 3 4 5"));
        read("a,b\n1.5,2\n,\n3,4\n");
        read("300,2,40\n" + BODY);
        assertThat(said).hasSize(3);
        assertThat(said.get(0)).contains("is taken to number the rows");
        assertThat(said.get(1)).contains("line 3 has only empty cells");
        assertThat(said.get(2)).contains("line 1 alone has only whole numbers, and is taken for data");
    }

    @Test
    void smallMatricesOfWholeNumbersAreData() throws IOException {
        assertThat(values("1,2,3\n2,5,6\n3,6,10\n")).isDeepEqualTo(new double[][] {{1, 2, 3}, {2, 5, 6}, {3, 6, 10}});
        assertThat(values("1 2 3 4 5\n2 9 0 0 0\n3 0 9 0 0\n4 0 0 9 0\n5 0 0 0 9\n"))
                .hasDimensions(5, 5);
        assertThat(values("a,b\n1,0.5\n2,0.5\n3,0.5\n")).hasDimensions(3, 2);
        assertThat(values("0\n1\n2\n3\n4\n5\n")).hasDimensions(6, 1);
        assertThat(values("0,1,2.5\n")).hasDimensions(1, 3);
    }

    @Test
    void aLoneColumnMayHaveAName() throws IOException {
        NumericTable table = read("head\n1,5\n2,25\n");
        assertThat(table.columnNames()).containsExactly("head");
        assertThat(table.values().toArray()).isDeepEqualTo(new double[][] {{1.5}, {2.25}});
    }

    @Test
    void missingValuesAreNaN() throws IOException {
        assertThat(values("run,a,b,c\nr0,,,\nr1,NA,nan,#N/A\nr2,1,-inf,\nr3,******,1.5-100,1e999\n"))
                .isEqualTo(new double[][] {
                    {NaN, NaN, NaN},
                    {NaN, NaN, NaN},
                    {1, Double.NEGATIVE_INFINITY, NaN},
                    {NaN, 1.5e-100, Double.POSITIVE_INFINITY}
                });
        assertThat(values("nan nan\n1.5 2\n")).isEqualTo(new double[][] {{NaN, NaN}, {1.5, 2}});
        assertThat(values(",2.5\n1.5,3.5\n")).isEqualTo(new double[][] {{NaN, 2.5}, {1.5, 3.5}});
    }

    @Test
    void aNameThatLooksMissingIsStillAName() throws IOException {
        assertThat(read("Na,K\n1.5,2\n").columnNames()).containsExactly("Na", "K");
        assertThat(read("Cl,Na\n1.5,2\n").columnNames()).containsExactly("Cl", "Na");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("a,b,c\n1,2,3\n4,five,6\n", "line 3, column 'b': 'five' is not a number"),
                arguments("a,b,c\n1.5,two,3\n4,5,6\n", "line 2, column 'b': 'two' is not a number"),
                arguments("a,b,c\n1,two,3\n4,5,6\n", "line 2, column 'b': 'two' is not a number"),
                arguments("a,b\n1,two\n4,5\n", "line 2, column 'b': 'two' is not a number"),
                arguments("a,b,c\noops,2.5,3\n4.5,5,6\n7,8,9\n", "line 2, column 'a': 'oops' is not a number"),
                arguments("run,a\nr0,failed\nr1,5\n", "line 2, column 'a': 'failed' is not a number"),
                arguments("a\n1.5\noops\n2.5\n", "line 3, column 'a': 'oops' is not a number"),
                arguments("1.5,x,3\n4,5,6\n", "line 1, column 2: 'x' is not a number"),
                arguments("a,b,c\n1,2,3\n4,5,6\n7,8", "line 4: found 2 cells where the table has 3 columns"),
                arguments("a,b,c\n1,5,2,5,3,5\n4,5,5,5,6,5\n", "A decimal comma"),
                arguments("a,b\n1,5,2\n4,5,5\n7,5,3\n", "A decimal comma"),
                arguments("a\tb\n1,234\t2.5\n", "'1,234' is ambiguous"),
                arguments("a,,c\n1,2,3\n", "column 2 has a value but no name"),
                arguments("a,b\n\"1,2\n3,4\n", "line 2: a quote (\") opens and never closes"),
                arguments("a,b,c\n", "is not a row of numbers"),
                arguments("\n# nothing\n", "is empty"),
                arguments("PK\3\4workbook", "Save the table as CSV"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("table.csv", message);
    }

    @Test
    void aTruncatedGzipIsRefused() {
        byte[] packed = Form.gzip(BODY.repeat(50).getBytes(UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 12)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("truncated");
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        Path file = folder.resolve("bomb.csv.gz");
        byte[] megabyte = Form.gzip((" ".repeat(1023) + "\n").repeat(1024).getBytes(UTF_8));
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 200; i++) {
                out.write(megabyte);
            }
        }
        assertThatThrownBy(() -> NumericText.read(file, Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("inflates to over 128 MB");
    }

    @Test
    void whatIsWrittenReadsBackToTheBitAndTheFirstFaultIsTheOneNamed() throws IOException {
        Random random = new Random(1);
        List<String> names = List.of("=1+1", "+a", "@b", "-c", "d, \"e\"", "#f", "'=g", "h\ni", "7");
        double[][] values = new double[6000][names.size()];
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text).text("realization");
        names.forEach(csv::text);
        csv.endRow();
        for (int i = 0; i < values.length; i++) {
            Arrays.setAll(values[i], j -> random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300));
            csv.text("r" + i);
            Arrays.stream(values[i]).forEach(csv::number);
            csv.endRow();
        }
        NumericTable table = read(text.toString());
        assertThat(table.columnNames()).isEqualTo(names);
        assertThat(table.rowNames()).hasSize(6000).endsWith("r5999");
        assertThat(table.values().toArray()).isDeepEqualTo(values);
        assertThatThrownBy(() -> read(text.toString().replaceAll("(r[345]000),", "$1,x")))
                .hasMessageContaining("line 3003, column '=1+1'");
    }

    @Test
    void everySpellingOfANumberGivesWhatTheJdkGives() throws IOException {
        Random random = new Random(2);
        String[] spellings = new String[20_000];
        Arrays.setAll(
                spellings,
                i -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(22) + "efE".charAt(i % 3),
                        random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)));
        double[] expected =
                Arrays.stream(spellings).mapToDouble(Double::parseDouble).toArray();
        assertThat(values(String.join(",", spellings))[0]).isEqualTo(expected);
        assertThat(values(String.join(";", spellings).replace('.', ','))[0]).isEqualTo(expected);
    }

    @Test
    void parsingKeepsToTheThreadLimit() throws IOException {
        Path file = Files.writeString(folder.resolve("long.csv"), "a,b,c\n" + BODY.repeat(20_000));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getTotalStartedThreadCount();
        ThreadLimit.within(1, () -> NumericText.read(file, Monitor.SILENT));
        assertThat(threads.getTotalStartedThreadCount()).isEqualTo(before);
    }

    private static String indexed(String labels) {
        List<String> rows = BODY.lines().toList();
        String[] names = labels.split(" ", -1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < names.length; i++) {
            text.append(names[i]).append(',').append(rows.get(i)).append('\n');
        }
        return text.toString();
    }

    private double[][] values(String text) throws IOException {
        return read(text).values().toArray();
    }

    private NumericTable read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private NumericTable read(byte[] content) throws IOException {
        return NumericText.read(Files.write(folder.resolve("table.csv"), content), new Monitor() {
            @Override
            public void note(String message) {
                said.add(message);
            }

            @Override
            public void warn(String message) {
                said.add(message);
            }
        });
    }
}
