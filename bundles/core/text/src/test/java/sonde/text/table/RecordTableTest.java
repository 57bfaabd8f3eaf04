package sonde.text.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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
import sonde.text.time.Moment;
import sonde.text.time.Times;

/** In these texts a line ends at a tilde. */
class RecordTableTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Each has two stations, which read 1.5 and 2.5 at one time, and 3.5 and 4.5 at the given one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "date,104,17~2021-03-01,1.5,2.5~2021-03-02,3.5,4.5 | 104 17 | 2021-03-02",
                ",104,17~2021-03-01,1.5,2.5~2021-03-02,3.5,4.5 | 104 17 | 2021-03-02",
                ",date,a,b~0,2021-03-01,1.5,2.5~1,2021-03-02,3.5,4.5 | a b | 2021-03-02",
                "a,b,when~1.5,2.5,2021-03-01~3.5,4.5,2021-03-02 | a b | 2021-03-02",
                "Levels~Exported,2021-04-01~date,a,b~,m,m~2021-03-01,1.5,2.5~2021-03-02,3.5,4.5 | a b | 2021-03-02",
                "date,a,b~lat,50.1,50.2~2021-03-01,1.5,2.5~2021-03-02,3.5,4.5 | a b | 2021-03-02",
                "\"TOA5\",\"Site\",\"CR1000\",\"123\",\"Std\",\"CPU:a\",\"9\",\"Hourly\"~\"TIMESTAMP\",\"RECORD\",\"BattV_Min\",\"a\",\"b\"~\"TS\",\"RN\",\"Volts\",\"m\",\"m\"~\"\",\"\",\"Min\",\"Avg\",\"Avg\"~\"2021-03-01 00:00:00\",7,12.1,1.5,2.5~\"2021-03-01 01:00:00\",8,12.2,3.5,4.5 | a b | 2021-03-01T01:00",
                "Jahr;Monat;a;b~2010;1;1,5;2,5~2010;2;3,5;4,5 | a b | 2010-02-01",
                "year,month,a,b~2010,Jan,1.5,2.5~2010,Feb,3.5,4.5 | a b | 2010-02-01",
                "YY MM DD hh mm a b~20 1 5 6 0 1.5 2.5~20 1 5 6 30 3.5 4.5 | a b | 2020-01-05T06:30",
                "Year,DOY,Time,a,b~2020,60,2330,1.5,2.5~2020,60,2400,3.5,4.5 | a b | 2020-03-01",
                "date,week,weekday,a,b~2020-01-01,1,2,1.5,2.5~2020-01-02,1,3,3.5,4.5 | a b | 2020-01-02",
                "date,hour,a,b~2020-01-01,1,1.5,2.5~2020-01-01,2,3.5,4.5 | a b | 2020-01-01T02:00",
                "decimal_year,a,b~2020.25,1.5,2.5~2020.5,3.5,4.5 | a b | 2020-07-02",
                "MESS_DATUM,a,b~20200101,1.5,2.5~20200102,3.5,4.5 | a b | 2020-01-02",
                "Date,a,b~44196,1.5,2.5~44197.5,3.5,4.5 | a b | 2021-01-01T12:00",
                "timestamp,a,b~1609455600,1.5,2.5~1609459200,3.5,4.5 | a b | 2021-01-01",
                "datetime a b~2020-01-01 05:00 1.5 2.5~2020-01-01 06:00 3.5 4.5 | a b | 2020-01-01T06:00",
                "# year a b~2019 1.5 2.5~2020 3.5 4.5 | a b | 2020-01-01",
                "date,min,T,weight~2020-01-01,1.5,2.5,0.3~2020-01-02,3.5,4.5,0.7 | min T | 2020-01-02",
                "date,a,a_flag,b,b_flag~2020-01-01,1.5,1,2.5,1~2020-01-02,3.5,1,4.5,1 | a b | 2020-01-02",
                "Title~,,a,,,b,,~Date,time,PM10,status,unit,PM10,status,unit~13/01/2020,23:00,1.5,R,ug,2.5,R,ug~13/01/2020,24:00,3.5,R,ug,4.5,R,ug | a b | 2020-01-14",
                "date,a,,b,~,value,flag,value,flag~2020-01-01,1.5,A,2.5,A~2020-01-02,3.5,A,4.5,A | a b | 2020-01-02",
                ",level,level~station,a,b~date,,~2020-01-01,1.5,2.5~2020-01-02,3.5,4.5 | a b | 2020-01-02",
                "date,1,2~2020-01-01,1.5,2.5~date,1,2~2020-01-02,3.5,4.5~Total,5,7 | 1 2 | 2020-01-02",
                "station,date,rain,level~w,2020-01-01,1.5,2.5~w,2020-01-02,3.5,4.5 | rain level | 2020-01-02",
                "date,station,value,quality_code~2020-01-01,a,1.5,10~2020-01-01,b,2.5,10~2020-01-02,a,3.5,10~2020-01-02,b,4.5,10 | a b | 2020-01-02",
                "date,well,level,elevation~2020-01-01,a,1.5,7~2020-01-01,b,2.5,8~2020-01-02,a,3.5,7~2020-01-02,b,4.5,8 | a b | 2020-01-02",
                "date,site,result,limit~2020-01-01,a,1.5,0.1~2020-01-01,b,2.5,0.2~2020-01-02,a,3.5,0.3~2020-01-02,b,4.5,0.1 | a b | 2020-01-02",
                "agency_cd,site_no,Date,X_00060,X_00060_cd~USGS,01,2020-01-01,1.5,A~USGS,02,2020-01-01,2.5,A~USGS,01,2020-01-02,3.5,A~USGS,02,2020-01-02,4.5,A | 01 02 | 2020-01-02",
                "Nr,Datum,Stand~7,01.02.2020,1.5~9,01.02.2020,2.5~7,02.02.2020,3.5~9,02.02.2020,4.5 | 7 9 | 2020-02-02",
                "site,parameter,date,tz_cd,v~a,N,2020-01-01 10:00,EST,1.5~a,P,2020-01-01 10:00,EST,2.5~a,N,2020-07-01 10:00,EDT,3.5~a,P,2020-07-01 10:00,EDT,4.5 | a_N a_P | 2020-07-01T14:00",
                "Start,a,b,ResultTime~2020-01-01,1.5,2.5,2022-01-05 10:00~2020-01-02,3.5,4.5,2022-01-05 10:00 | a b | 2020-01-02",
                "code_bss,date,v~a,2020-01-01,1.5~b,2020-01-01,2.5~a,2020-01-02,3.5~b,2020-01-02,4.5 | a b | 2020-01-02",
                "Date,a,Date,b~2020-01-01,1.5,2020-01-01,2.5~2020-01-02,3.5,2020-01-02,4.5 | a b | 2020-01-02",
                "well,date,v~a,2020-01-01,1.5~b,2020-01-01,2.5~a,2020-01-02,3.5~b,2020-01-02,4.5~Total,,12 | a b | 2020-01-02",
                "date,x,y,v~2020-01-01,1,1,1.5~2020-01-01,1,2,2.5~2020-01-02,1,1,3.5~2020-01-02,1,2,4.5 | x1_y1 x1_y2 | 2020-01-02"
            })
    void onlyStationsAreStations(String text, String stations, String time) throws IOException {
        NumericTable table = read(text, "");

        assertThat(table.columnNames()).containsExactly(stations.split(" ", -1));
        assertThat(table.values().toArray()).isDeepEqualTo(new double[][] {{1.5, 2.5}, {3.5, 4.5}});
        assertThat(Times.of(table.rowNames()).moments().orElseThrow())
                .map(Moment::name)
                .endsWith(time);
        assertThat(warnings).isEmpty();
    }

    @Test
    void seriesSideBySideMayNotHaveDatesOfTheirOwn() {
        assertThatThrownBy(() -> read(
                        "Date,a,Date,b~2020-01-01,1.5,2020-01-01,2.5~2020-01-02,3.5,2020-01-09,4.5~,,2020-01-10,5.5",
                        ""))
                .hasMessageContainingAll("line 3", "below each other");
    }

    @Test
    void aColumnThatSumsUpIsSuspect() throws IOException {
        read("date,a,b,Mean" + "~2020-01-01,1.5,2.7,2.1".repeat(20), "");
        assertThat(warnings).singleElement().asString().contains("'Mean'", "sum up");
    }

    @Test
    void stationsThatShareNoDayAreStillStations() throws IOException {
        NumericTable table =
                read("date,well,v~2020-01-01,7,1.5~2020-01-02,9,2.5~2020-02-01,7,3.5~2020-02-03,9,4.5", "");

        assertThat(table.columnNames()).containsExactly("7", "9");
        assertThat(notes)
                .singleElement()
                .asString()
                .contains("times from 'date'; stations from 'well'; values from 'v'");
    }

    @Test
    void aSecondReadingAtATimeIsKeptInARowOfItsOwn() throws IOException {
        NumericTable table = read(
                "date,well,v,by~2020-01-01,a,1,x~2020-01-01,b,2,x~2020-01-01,a,3,y~2020-01-02,a,4,x~2020-01-02,b,5,y",
                "");

        assertThat(table.rowNames()).containsExactly("2020-01-01", "2020-01-02", "2020-01-01");
        assertThat(cells(table)).isEqualTo("[[1.0, 2.0], [4.0, 5.0], [3.0, NaN]]");
    }

    @Test
    void membersStackWithTimes() throws IOException {
        assertThat(read(
                                "member,date,a,b~0,2020-01-01,1.5,2~1,2020-01-01,2.5,3~0,2020-01-02,1.5,2~1,2020-01-02,2.5,3",
                                "")
                        .rowNames())
                .containsExactly("2020-01-01#0", "2020-01-01#1", "2020-01-02#0", "2020-01-02#1");
    }

    @Test
    void flagsAreCountedUntilTheyAreRejected() throws IOException {
        String text = "date,station,value,flag~2020-01-01,a,1,O~2020-01-01,b,2,O~2020-01-02,a,3,O:e~2020-01-02,b,4,N";
        assertThat(cells(read(text, ""))).isEqualTo("[[1.0, 2.0], [3.0, 4.0]]");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("2 with 'O', 1 with 'O:e', 1 with 'N'", "--reject 'flag=N'");

        assertThat(cells(read(text, "", "reject", "flag=N,e"))).isEqualTo("[[1.0, 2.0], [NaN, NaN]]");
        assertThat(warnings).isEmpty();
        read(text, "", "reject", "flog=N");
        assertThat(warnings).anyMatch(warning -> warning.contains("no column 'flog'"));
        assertThatThrownBy(() -> read(text, "", "reject", "N")).hasMessageContaining("flag=N");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,a_qc,b,b_qc | 1.5,0,2.5,4 | *_qc=4",
                "a,qc,b,qc | 1.5,0,2.5,4 | qc=4",
                "qc,a,qc,b | 0,1.5,4,2.5 | qc=4",
                "a,b,b_qc | 1.5,2.5,4 | b_qc=4"
            })
    void aFlagOfAWideTableIsItsOwnStations(String header, String line, String rule) throws IOException {
        assertThat(cells(read("date," + header + "~2020-01-01," + line, "", "reject", rule)))
                .isEqualTo("[[1.5, NaN]]");
    }

    @Test
    void theUserCanNameTheValues() throws IOException {
        String text =
                "date,station,depth,temp~2020-01-01,a,1.5,9.1~2020-01-01,b,2.5,9.2~2020-01-02,a,3.5,9.3~2020-01-02,b,4.5,9.4";
        assertThat(read(text, "").columnNames()).containsExactly("depth:a", "depth:b", "temp:a", "temp:b");
        assertThat(warnings).singleElement().asString().contains("records.csv#depth");

        assertThat(cells(read(text, "Temp"))).isEqualTo("[[9.1, 9.2], [9.3, 9.4]]");
        assertThat(read("date,weight,day,s1,t1~2020-01-01,1.5,2,3,4", "weight,day,s*")
                        .columnNames())
                .containsExactly("weight", "day", "s1");
        assertThatThrownBy(() -> read(text, "tmp")).hasMessageContainingAll("'tmp'", "'temp'");
    }

    @Test
    void numbersBetrayACounterAClockAndACode() throws IOException {
        IntFunction<String> line = i -> (500 + i) + "," + i / 8.0 + "," + i % 2 + "," + (i * 7 % 11 + 0.5) + ","
                + (i * 5 % 13 + 0.5) + ",1." + i;
        String body = IntStream.range(0, 30)
                .mapToObj(i -> "2020-01-%02d,%s".formatted(i + 1, line.apply(i)))
                .collect(Collectors.joining("~"));

        assertThat(read("date,n,u,k,a,b,c~" + body, "").columnNames()).containsExactly("u", "k", "a", "b", "c");
        assertThat(notes).singleElement().asString().contains("Not used: 'n'");
        assertThat(warnings)
                .satisfiesExactly(
                        clock -> assertThat(clock).contains("'u'", "clock", "records.csv#"),
                        code -> assertThat(code).contains("'k'", "code"));
    }

    @ParameterizedTest
    @CsvSource({"'', 0.25", "half, 0.25", "limit, 0.5", "zero, 0", "missing, NaN"})
    void aNonDetectCountsAsAsked(String choice, double value) throws IOException {
        String text = "date;a;b~2020-01-01;< 0,5;1,5~2020-01-02;<0,5;2,5";
        NumericTable table = choice.isEmpty() ? read(text, "") : read(text, "", "non-detects", choice);

        assertThat(table.values().toArray()[0]).isEqualTo(new double[] {value, 1.5});
        assertThat(choice.isEmpty() ? warnings : notes)
                .singleElement()
                .asString()
                .contains("has 2.");
    }

    @Test
    void aWordIsAGapOnceItIsNamed() throws IOException {
        String text = "date,01,02~2020-01-01,1.5,Ice~2020-01-02,2.5,3.5";

        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2, column '02'", "--missing Ice");
        assertThat(cells(read(text, "", "missing", "-999,ice"))).isEqualTo("[[1.5, NaN], [2.5, 3.5]]");
    }

    @Test
    void eachSiteOfAnRdbFileMayHaveOtherColumns() throws IOException {
        String text = ("# made up~agency_cd,site_no,datetime,71_00060_00003,71_00060_00003_cd~5s,15s,20d,14n,10s"
                        + "~USGS,01,2021-01-01,1,A~USGS,01,2021-01-02,Ice,P~USGS,01,2021-01-03,3,A~# none~agency_cd,site_no,datetime~5s,15s,20d"
                        + "~#~agency_cd,site_no,datetime,80_00065_00003,80_00065_00003_cd,72_00060_00003,72_00060_00003_cd"
                        + "~5s,15s,20d,14n,10s,14n,10s~USGS,02,2021-01-01,9.5,P,4,A~USGS,02,2021-01-02,9.6,A,5,P")
                .replace(',', '\t');

        assertThat(read(text, "").columnNames()).containsExactly("00060_00003:01", "00060_00003:02", "00065_00003:02");
        assertThat(notes).anyMatch(note -> note.contains("1 of 'Ice'"));
        assertThat(cells(read(text, "71_00060_00003", "reject", "*_cd=P")))
                .isEqualTo("[[1.0, 4.0], [NaN, NaN], [3.0, NaN]]");
    }

    private static String cells(NumericTable table) {
        return Arrays.deepToString(table.values().toArray());
    }

    private NumericTable read(String text, String columns, String... setting) throws IOException {
        notes.clear();
        warnings.clear();
        Path file = Files.writeString(folder.resolve("records.csv"), text.replace('~', '\n'));
        Settings study = setting.length == 0 ? Settings.EMPTY : Settings.EMPTY.with(setting[0], setting[1]);
        return SheetTables.read(new TableRequest(file, columns, "snapshots", RowKind.TIME, ""), study, new Monitor() {
                    @Override
                    public void note(String message) {
                        notes.add(message);
                    }

                    @Override
                    public void warn(String message) {
                        warnings.add(message);
                    }
                })
                .numbers();
    }
}
