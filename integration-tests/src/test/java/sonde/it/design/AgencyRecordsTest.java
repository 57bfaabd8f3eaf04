package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Folders;

/** Made-up records in the forms that agencies and loggers write. The figures are those of the same numbers in a plain table. */
class AgencyRecordsTest {
    private static final Path CASES = Folders.checkout("integration-tests/src/test/resources/cases/records");

    @TempDir
    Path folder;

    private Study records(String file) {
        return new Study(folder, List.of("--snapshots", CASES.resolve(file), "--sensors", 2, "--search", "exhaustive"));
    }

    private Tree design(String file, String options) {
        return records(file)
                .result("design", (Object[]) ("--plain " + options).strip().split(" ", -1));
    }

    private static List<String> stations(Tree result) {
        return result.get("sensors").each("name").texts();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "utc-offsets/records.csv | '' | birch dale | 15.87",
                "irregular-dates/records.csv | --every month | birch dale | 0.4417",
                "irregular-dates/two-days.csv | --every month | birch dale | 0.4417",
                "member-time/records.nc | '' | alder dale | 2.311",
                "quality-codes/records.csv | '' | birch elm | 0.5013",
                "usgs-frame/records.csv | '' | 01403400 01405530 | 3270",
                "usgs-rdb/records.rdb | '' | 01403400 01405530 | 3270",
                "usgs-rdb/onehead.rdb | '' | 01403400 01405530 | 3270",
                "censored/records.csv | '' | elm fir | 0.01882"
            })
    void theRightStationsAreChosen(String file, String options, String stations, double trace) {
        Tree result = design(file, options);

        assertThat(stations(result)).containsExactlyInAnyOrder(stations.split(" ", -1));
        assertThat(result.number("posterior_trace")).isCloseTo(trace, withinPercentage(0.03));
    }

    @ParameterizedTest
    @CsvSource({"flagged-bad, --reject flag=N", "gap-words, --missing Ice", "status-columns, ''"})
    void aTableGivesWhatItsCleanTwinDoes(String name, String options) {
        Tree result = design(name + "/records.csv", options);
        Tree clean = design(name + "/clean.csv", "");

        assertThat(stations(result)).isEqualTo(stations(clean));
        assertThat(result.number("posterior_trace")).isEqualTo(clean.number("posterior_trace"));
    }

    @Test
    void datesWithTheDayFirstAreValidatedInTheOrderOfTime() {
        Object[] options = {"--predictor", "linear", "--learning-curve", 0, "--report=false"};
        Tree result = records("day-first/records.csv").result("design", options);

        assertThat(result.get("validation").number("error"))
                .isEqualTo(records("day-first/clean.csv")
                        .result("design", options)
                        .get("validation")
                        .number("error"));
    }

    @ParameterizedTest
    @CsvSource({
        "irregular-dates/records.csv, --every month",
        "irregular-dates/two-days.csv, --every month",
        "gap-words/records.csv, --missing Ice"
    })
    void aRefusalNamesTheOptionThatHelps(String file, String option) {
        records(file).run("design", "--plain").failed(2, option);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"flagged-bad | 706 with 'O', 14 with 'N'", "censored | has 115"})
    void doubtfulValuesAreCounted(String name, String words) {
        assertThat(design(name + "/records.csv", "").get("warnings").texts())
                .singleElement()
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "numbered-stations/usgs",
                "numbered-stations/long",
                "time-columns/date_week",
                "time-columns/decyear",
                "time-columns/jahr",
                "time-columns/mess_datum",
                "time-columns/toa5"
            })
    void onlyTheFourStationsAreStations(String file) {
        assertThat(design(file + ".csv", "").number("prior_trace")).isCloseTo(128.114, within(1e-3));
    }

    @Test
    void numbersInAHeaderAreNames() {
        assertThat(stations(design("numbered-stations/counts.csv", ""))).containsExactlyInAnyOrder("104", "233");
    }

    @Test
    void filesOfDifferentYearsAreOneRecord() {
        Tree glob = design("years/y*.nc", "");
        Tree twice =
                records("years/y2021.nc").result("design", "--plain", "--snapshots", CASES.resolve("years/y2020.nc"));

        assertThat(glob.get("realizations").number("used")).isEqualTo(80);
        assertThat(twice.number("prior_trace")).isEqualTo(glob.number("prior_trace"));
    }

    @Test
    void aMarkerIsAGapInMeasurementsToo() throws IOException {
        Study study = new Study(
                folder, List.of("--snapshots", CASES.resolve("marker/records.csv"), "--design", "s1,s2,s3", "--plain"));
        Path marked = CASES.resolve("marker/new.csv");
        Files.writeString(folder.resolve("empty.csv"), Files.readString(marked).replace("-999.0", ""));
        study.run("infer", "--data", "empty.csv").succeeded();
        String expected = Files.readString(study.out("estimates.csv"));

        assertThat(study.result("infer", "--data", marked).get("warnings").texts())
                .anyMatch(text -> text.contains("-999"));
        assertThat(study.out("estimates.csv")).hasContent(expected);

        Files.writeString(folder.resolve("one.csv"), "observation,value\ns1,-999\ns2,1.5\ns3,Ice\n");
        assertThat(stations(study.result("infer", "--data", "one.csv", "--missing", "Ice")))
                .containsExactly("s2");
    }

    /** The dates are cftime's, but for TAI, which it lacks. */
    @ParameterizedTest
    @CsvSource({
        "d360, 1850-02-30, 1851-02-11",
        "iso, 2020-01-01T06:00, 2020-01-01T07:00",
        "m360, 1960-01-01, 1960-02-01",
        "ms, 1970-01-01, 1970-01-02",
        "ncep, 1948-01-01, 1948-01-02",
        "noleap, 0001-03-01, 0002-02-05",
        "old, 0850-01-01, 0850-02-01",
        "tai, 1972-01-01, 1972-01-02",
        "tz, 2020-01-01, 2020-01-02"
    })
    void theTimesOfAnArrayAreDates(String file, String first, String second) throws IOException {
        Study study = new Study(
                folder,
                List.of(
                        "--parameters",
                        CASES.resolve("times/p.csv"),
                        "--observations",
                        CASES.resolve("times/" + file + ".nc"),
                        "--noise",
                        0.5,
                        "--plain"));
        Files.writeString(folder.resolve("data.csv"), "observation,value\nh@" + first + ",1\nh@" + second + ",1\n");

        assertThat(study.run("infer", "--data", "data.csv").succeeded().out()).contains(first + " ", second + " ");
    }

    @Test
    void anInstantHasOneNameWhateverTheOtherTimes() throws IOException {
        Path files = CASES.resolve("date-form");
        Study study = new Study(
                folder,
                List.of(
                        "--parameters",
                        files.resolve("p.csv"),
                        "--observations",
                        files.resolve("o.nc"),
                        "--noise",
                        0.5,
                        "--plain"));
        for (String data : List.of("data.nc", "data-noon.nc")) {
            Tree result = study.result("infer", "--data", files.resolve(data));
            assertThat(stations(result)).containsExactly("w1", "w2", "w3", "w4");
            assertThat(result.get("warnings").texts()).noneMatch(text -> text.contains("not used"));
        }
        Files.writeString(folder.resolve("released.csv"), "observation,value\nw1@2020-01-01T00:00,0.3\n");
        assertThat(stations(study.result("infer", "--data", "released.csv"))).containsExactly("w1");
    }

    @Test
    void timesARoundingApartAreOne() {
        Path files = CASES.resolve("one-second");
        Tree result = new Study(
                        folder,
                        List.of("--parameters", files.resolve("par.csv"), "--observations", files.resolve("obs.csv")))
                .result("design", "--noise", 0.05, "--sensors", 1, "--plain");

        assertThat(stations(result)).containsExactly("WBHP:W3");
        assertThat(result.get("realizations").number("used")).isEqualTo(40);
        assertThat(result.number("posterior_trace")).isCloseTo(1.284, within(5e-4));
    }
}
