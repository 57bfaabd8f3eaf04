package sonde.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.result.Dropped;
import sonde.engine.problem.Gaps;
import sonde.engine.problem.Problem;
import sonde.text.time.Moment;
import sonde.text.time.Times;
import sonde.workflow.Bench;
import sonde.workflow.FileStudy;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Source;
import sonde.workflow.source.ModelUse;

class RecordsTest {
    private static final int DAYS = 20;

    @TempDir
    Path folder;

    private Bench bench;

    /** Element 0 is the header. */
    private final List<List<String>> table = new ArrayList<>();

    @BeforeEach
    void fillTable() {
        bench = new Bench(folder);
        bench.serve(Source.KIND, new Records(), "snapshots", "test-snapshots", "every", "seasons");
        Random random = new Random(1);
        table.add(new ArrayList<>(List.of("date", "a", "b", "c", "d")));
        for (int day = 1; day <= DAYS; day++) {
            double shared = random.nextGaussian();
            List<String> line = new ArrayList<>(List.of("2020-01-%02d".formatted(day)));
            IntStream.range(0, 4).forEach(j -> line.add(Double.toString(10 + shared + 0.1 * random.nextGaussian())));
            table.add(line);
        }
    }

    private void set(String station, int from, int to, String text) {
        FileStudy.set(table, station, from, to, text);
    }

    private void write(String name) {
        bench.write(name, table.stream().map(line -> String.join(",", line)).toArray(String[]::new));
    }

    private LoadedProblem load(String... items) {
        write("records.csv");
        String[] given = Stream.concat(Stream.of("snapshots=records.csv"), Stream.of(items))
                .toArray(String[]::new);
        return bench.run(given).load(Bench.demands(ModelUse.AS_NEEDED));
    }

    @Test
    void everyColumnIsATargetAndACandidateUnlessNarrowed() {
        Problem whole = load().problem();
        assertThat(whole.targets().names()).containsExactly("a", "b", "c", "d");
        assertThat(whole.sensors().readingNames()).containsExactly("a", "b", "c", "d");
        assertThat(whole.gaps()).isNull();
        assertThat(bench.notes).singleElement().asString().contains("taken as they stand");

        bench.write("stations.csv", "station,x,y", "b,1,2", "c,3,4");
        Problem narrow =
                load("primary=a,b", "candidates=stations.csv", "noise=0.5").problem();
        assertThat(narrow.targets().names()).containsExactly("a", "b");
        assertThat(narrow.targets().x()).containsExactly(Double.NaN, 1);
        assertThat(narrow.sensors().readingNames()).containsExactly("b", "c");
        assertThat(narrow.noise().variances()).containsExactly(0.25, 0.25);
        assertThat(bench.notes).isEmpty();
    }

    @Test
    void aGapCostsNoRowAndOnlyAStationWithUnderHalfIsLeftOut() {
        set("a", 0, 10, "");
        set("b", 9, 20, "NA");
        set("c", 3, 4, "-999");
        LoadedProblem loaded = load();
        assertThat(loaded.realizations().used()).isEqualTo(DAYS);
        assertThat(loaded.realizations().droppedColumns())
                .containsExactly(new Dropped("b", "it has a value in 9 of 20 records"));
        assertThat(bench.warnings)
                .anyMatch(text -> text.contains("1 station") && text.contains("'b'"))
                .anyMatch(text -> text.contains("-999"));
        assertThat(loaded.problem().gaps().ofTargets())
                .isDeepEqualTo(new int[][] {IntStream.range(0, 10).toArray(), {3}, {}});
        double[] filled = loaded.problem().ensemble().readings().toArray()[3];
        assertThat(filled[1]).isCloseTo(filled[2], within(1.0));
        assertThat(Stream.concat(bench.warnings.stream(), bench.notes.stream()))
                .noneMatch(text -> text.matches(".*\\b(runs?|realizations?)\\b.*"));
    }

    @Test
    void anEmptyRowIsLeftOutAndTheGapsKeepTheirPlaces() {
        List.of("a", "b", "c", "d").forEach(station -> set(station, 2, 3, ""));
        set("d", 5, 6, "");
        LoadedProblem loaded = load();
        assertThat(FileStudy.names(loaded.realizations().dropped())).containsExactly("2020-01-03");
        assertThat(loaded.problem().gaps().ofReadings()[3]).containsExactly(4);
    }

    @Test
    void theRowsThatAFoldHoldsOutHaveNoSayInItsFill() {
        set("a", 2, 5, "");
        int[] training = IntStream.range(0, 15).toArray();
        int[] all = IntStream.range(0, DAYS).toArray();
        Gaps before = load().problem().gaps();
        set("a", 15, 20, "12.5");
        Gaps after = load().problem().gaps();
        assertThat(after.filler().apply(training).targets())
                .isDeepEqualTo(before.filler().apply(training).targets());
        assertThat(after.filler().apply(all).targets()[0])
                .isNotEqualTo(before.filler().apply(all).targets()[0]);
    }

    @Test
    void aTransformHoldsForTheTargetAndNotForTheReading() {
        set("a", 2, 3, "");
        bench.write("info.csv", "parameter,transform", "a,log10");
        Gaps.Fill fill = load("parameter-info=info.csv")
                .problem()
                .gaps()
                .filler()
                .apply(IntStream.range(0, 15).toArray());
        assertThat(fill.targets()[0][0]).isEqualTo(Math.log10(fill.readings()[0][0]));
    }

    @Test
    void testRecordsAreMatchedByNameAndKeepTheirGaps() {
        bench.write("later.csv", "date,c,new,a,b", "2020-01-20,1,2,3,4", "2020-02-01,5,6,,8");
        Problem problem = load("test-snapshots=later.csv").problem();

        assertThat(Arrays.deepToString(problem.test().targets().toArray()))
                .isEqualTo("[[3.0, 4.0, 1.0, NaN], [NaN, 8.0, 5.0, NaN]]");
        assertThat(problem.gaps()).isNotNull();
        assertThat(bench.warnings)
                .anyMatch(text -> text.contains("no column for 'd'"))
                .anyMatch(text -> text.contains("'2020-01-20'"));
        assertThat(bench.notes).anyMatch(text -> text.contains("'new'"));
    }

    @Test
    void theOrderOfTheStationsDoesNotChangeTheFill() {
        set("a", 2, 3, "");
        set("d", 6, 7, "");
        double filled = load().problem().ensemble().targets().toArray()[2][0];
        table.forEach(line -> Collections.swap(line, 1, 4));
        assertThat(load().problem().ensemble().targets().toArray()[2][3]).isCloseTo(filled, within(1e-9));
    }

    @Test
    void rowsAreTakenInTheOrderOfTheirDates() {
        double[][] inOrder = load().problem().ensemble().targets().toArray();
        Collections.shuffle(table.subList(1, table.size()), new Random(2));
        assertThat(load().problem().ensemble().targets().toArray()).isDeepEqualTo(inOrder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,time | 2020-01-0%2$d,%1$02d:30",
                "year,month,day | 2020,%2$d,1%1$d",
                "day,month,year | 1%1$d,%2$d,2020",
                "YY,MM,DD,hh | 20,1,%2$d,%1$d",
                "date | 20200%2$d1%1$d"
            })
    void theTimeMayStandInSeveralColumns(String header, String form) {
        double[][] expected = load().problem().ensemble().targets().toArray();
        table.get(0).set(0, header);
        IntStream.range(0, DAYS).forEach(i -> table.get(i + 1).set(0, form.formatted(i % 5, 1 + i / 5)));
        Problem problem = load().problem();
        assertThat(problem.targets().names()).containsExactly("a", "b", "c", "d");
        assertThat(problem.ensemble().targets().toArray()).isDeepEqualTo(expected);
    }

    @Test
    void aLongTableGivesTheSameRecords() {
        set("b", 4, 5, "");
        Problem wide = load().problem();
        List<List<String>> lines = new ArrayList<>(List.of(List.of("station", "date", "pm10")));
        for (int j = 1; j <= 4; j++) {
            for (List<String> line : table.subList(1, table.size())) {
                if (!line.get(j).isEmpty()) {
                    lines.add(List.of(table.get(0).get(j), line.get(0), line.get(j)));
                }
            }
        }
        table.clear();
        table.addAll(lines);
        assertThat(load().problem().ensemble().targets().toArray())
                .isDeepEqualTo(wide.ensemble().targets().toArray());
    }

    @Test
    void whatCannotBeUsedIsRefused() {
        assertThatThrownBy(() -> load("observations=records.csv"))
                .hasMessageContaining("cannot be given together with 'snapshots'");
        assertThatThrownBy(() -> bench.run(
                                "observations=records.csv", "primary=a", "noise=1", "test-snapshots=records.csv")
                        .load(Bench.demands(ModelUse.AS_NEEDED)))
                .hasMessageContaining("--snapshots");
        set("a", 0, 15, "");
        assertThatThrownBy(() -> load("primary=a")).hasMessageContainingAll("No target is left", "'a'");
        table.get(2).set(0, "2020-01-01");
        assertThatThrownBy(this::load).hasMessageContaining("2020-01-01");
    }

    private double[][] joined(String... items) {
        return bench.run(items)
                .load(Bench.demands(ModelUse.AS_NEEDED))
                .problem()
                .ensemble()
                .readings()
                .toArray();
    }

    @Test
    void aTableWithAColumnForEachDateIsTurned() {
        bench.write(
                "t.csv",
                "well,lon,lat,depth,2020-01-02,2020-01-01,2020-01-03,2020-01-04",
                "a,8,50,7,3,1,5,7",
                "b,9,51,8,4,2,6,9");
        assertThat(joined("snapshots=t.csv")).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}, {5, 6}, {7, 9}});
        assertThat(bench.notes).anyMatch(note -> note.contains("rows are taken for the stations. Not used: 'depth'"));
        assertThat(bench.run("snapshots=t.csv")
                        .load(Bench.demands(ModelUse.AS_NEEDED))
                        .problem()
                        .targets()
                        .y())
                .containsExactly(50, 51);

        bench.write("t2.csv", "well,2020-01-05,2020-01-06", "b,1.5,2", "a,3.5,4");
        assertThat(joined("snapshots=t*.csv")).hasDimensions(6, 2);

        bench.write("y.csv", "well,2019,2020,2021", "a,3,1,5", "b,4,2,7");
        assertThat(joined("snapshots=y.csv")).hasDimensions(2, 3);
        assertThat(bench.warnings).anyMatch(warning -> warning.contains("may be times"));
    }

    @Test
    void mangledFilesAreJoinedOrRefused() {
        List<String> texts = List.of(
                "date,a,b~13/01/2020,1,2~14/01/2020,3,~15/02/2020,5,<6~16/03/2021,4,1",
                "site,time,v,flag~a,2020-01-13T23:59:59Z,1.5,O~b,2020-01-14T01:00+01:00,2,N~a,2020-02-30,3,O~b,2020-02-30,4,O",
                "well,x,y,2020-04-01,2020-04-02,2020-05-03~a,8,50,1,2,4~b,9,51,3,5,4");
        List<String> periods = List.of("day", "7min", "week", "3months", "9999y");
        Random random = new Random(1);
        int loaded = 0;
        for (int i = 0; i < Integer.getInteger("sonde.fuzz", 300); i++) {
            StringBuilder text = new StringBuilder(texts.get(i % 3));
            random.ints(1 + i % 2, 0, text.length())
                    .forEach(at -> text.setCharAt(at, "01239,~-/:#<a ".charAt(random.nextInt(14))));
            bench.write("m1.csv", text.toString().split("~", -1));
            bench.write("m2.csv", texts.get(random.nextInt(3)).split("~", -1));
            String files = random.nextBoolean() ? "snapshots=m1.csv" : "snapshots=m*.csv";
            try {
                double[][] values =
                        random.nextBoolean() ? joined(files) : joined(files, "every=" + periods.get(random.nextInt(5)));
                assertThat(Arrays.stream(values).flatMapToDouble(Arrays::stream))
                        .as("%s", text)
                        .allMatch(Double::isFinite);
                loaded++;
            } catch (InputException refusal) {
                assertThat(refusal).as("%s", text).hasMessageNotContainingAny("null", "Exception");
            }
        }
        assertThat(loaded).isGreaterThan(50);
    }

    @Test
    void filesJoinByTimeAndByStationAndMayOverlap() {
        bench.write("p1.csv", "date,a,b", "13/01/2020,1,2", "14/01/2020,3,4");
        bench.write("p2.csv", "date,b,a", "2020-01-14T01:00+01:00,4,-999", "2020-02-01,6,5");
        bench.write("p3.csv", "date,c", "01/02/2020,9", "13/01/2020,7", "14/01/2020,8");
        bench.write("q.csv", "date,a,c", "2020-01-13,1.5,7");

        assertThat(joined("snapshots=p*.csv", "missing=-999"))
                .isDeepEqualTo(new double[][] {{1, 2, 7}, {3, 4, 8}, {5, 6, 9}});
        assertThatThrownBy(() -> joined("snapshots=?*.csv", "missing=-999"))
                .hasMessageContainingAll("'a' is 1.5 and 1", "--every");
    }

    @Test
    void aLoggersFileIsAStation() {
        bench.write("w1.csv", "time,level", "2020-01-01 23:59:59,1", "2020-01-03 00:00:00,2", "2020-01-04 00:00:00,4");
        bench.write("w2.csv", "time,level", "2020-01-02 00:00:00,3", "2020-01-03 00:00:01,4", "2020-01-04 00:00:00,9");
        Problem problem = bench.run("snapshots=w*.csv")
                .load(Bench.demands(ModelUse.AS_NEEDED))
                .problem();

        assertThat(problem.targets().names()).containsExactly("w1", "w2");
        assertThat(problem.ensemble().readings().toArray()).isDeepEqualTo(new double[][] {{1, 3}, {2, 4}, {4, 9}});
    }

    @Test
    void filesWithoutDatesAreStillARowEach() {
        IntStream.range(0, 3)
                .forEach(i -> bench.write("day" + i + ".csv", "station,value", "a," + i, "b," + i * i + ".5"));

        assertThat(joined("snapshots=day*.csv")).isDeepEqualTo(new double[][] {{0, 0.5}, {1, 1.5}, {2, 4.5}});
    }

    @ParameterizedTest
    @CsvSource({
        "15min, 2021-08-19T13:45",
        "6h, 2021-08-19T12:00",
        "day, 2021-08-19",
        "week, 2021-08-16",
        "Months, 2021-08-01",
        "quarter, 2021-07-01",
        "10 years, 2020-01-01"
    })
    void aPeriodStartsWhereTheCalendarHasIt(String period, String start) {
        Moment time = Times.moment("2021-08-19 13:59:59").orElseThrow();

        assertThat(Period.of(Settings.EMPTY.with("every", period))
                        .orElseThrow()
                        .start(time)
                        .name())
                .isEqualTo(start);
    }

    @Test
    void aPeriodsMeanLeavesMarkersOut() {
        bench.write(
                "r.csv",
                "date,a,b",
                "2020-01-05,1,",
                "2020-01-06,-999,5",
                "2020-01-06,2,6",
                "2020-02-01,3,7",
                "2020-03-31,4,9");

        assertThat(joined("snapshots=r.csv", "every=month")).isDeepEqualTo(new double[][] {{1.5, 5.5}, {3, 7}, {4, 9}});
        assertThatThrownBy(() -> joined("snapshots=r.csv", "every=moon")).hasMessageContainingAll("'moon'", "15min");
    }

    @Test
    void datesThatLeaveTheirOrderOpenAreRefused() {
        bench.write("r.csv", "date,a,b", "03/04/2020,1,2", "05/02/2020,3,5", "01/06/2020,4,4");

        assertThatThrownBy(() -> joined("snapshots=r.csv"))
                .hasMessageContaining("whether the day or the month comes first");
    }

    @Test
    void theMembersOfOneTimeAreOneFamily() {
        bench.write(
                "r.csv",
                "member,date,a,b",
                "0,2020-01-02,1.5,2",
                "0,2020-01-01,2.5,3",
                "1,2020-01-02,3.5,7",
                "1,2020-01-01,4.5,1");

        assertThat(bench.run("snapshots=r.csv")
                        .load(Bench.demands(ModelUse.AS_NEEDED))
                        .problem()
                        .runs()
                        .families())
                .containsExactly(0, 0, 1, 1);
    }
}
