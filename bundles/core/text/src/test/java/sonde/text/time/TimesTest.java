package sonde.text.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.text.KeyNames;

class TimesTest {
    private static List<String> names(List<String> cells) {
        return Times.of(cells).moments().orElseThrow().stream()
                .map(Moment::name)
                .toList();
    }

    private static List<String> written(Stream<LocalDateTime> times, String pattern) {
        return times.map(DateTimeFormatter.ofPattern(pattern, Locale.US)::format)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2021-06-01T02:00:00+02:00 | 2021-06-01",
                "2021-06-01 00:30-0330 | 2021-06-01T04:00",
                "2021-06-01 23:00 EDT | 2021-06-02T03:00",
                "2021-06-01T06:00:00.250Z | 2021-06-01T06:00:00.250",
                "31/12/2020 24:00 | 2021-01-01",
                "12/31/20 12:05 AM | 2020-12-31T00:05",
                "12/31/2020 1:05:09 pm | 2020-12-31T13:05:09",
                "03.04.2021 | 2021-04-03",
                "3. März 2021 | 2021-03-03",
                "01JAN2020:06:00:00 | 2020-01-01T06:00",
                "Tue, 5 Jan 2021 06:00:00 GMT | 2021-01-05T06:00",
                "January 5, 2021 | 2021-01-05",
                "Feb-98 | 1998-02-01",
                "2021/3/4 | 2021-03-04",
                "2021年3月4日 | 2021-03-04",
                "2021030405 | 2021-03-04T05:00",
                "20210304T050607 | 2021-03-04T05:06:07",
                "202103 | 2021-03-01",
                "2021-Q3 | 2021-07-01",
                "2021-W01 | 2021-01-04",
                "2020.5 | 2020-07-02",
                "1851-02-30 | 1851-02-30"
            })
    void aCellIsAnInstant(String cell, String name) {
        assertThat(names(List.of(cell))).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "17",
                "01400110",
                "Marsh 12",
                "2021-13-01",
                "31/31/2020",
                "2021-01-01 25:00",
                "2021-01-01 well",
                "1.5"
            })
    void otherCellsAreNone(String cell) {
        assertThat(Times.isTime(cell)).isFalse();
    }

    /** The JDK writes them, so the expected instants owe nothing to the reader. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd/MM/yyyy HH:mm",
                "M/d/yy h:mm a",
                "dd.MM.yy HH:mm:ss",
                "yy-MM-dd HH:mm",
                "dd-MM-yy HH:mm",
                "d-MMM-yyyy HH:mm",
                "yyyyMMddHHmm"
            })
    void aColumnDecidesItsOrder(String pattern) {
        Random random = new Random(1);
        List<LocalDateTime> times = random.longs(50, 900_000_000L / 60, 1_700_000_000L / 60)
                .mapToObj(minutes -> LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC))
                .toList();

        assertThat(Times.of(written(times.stream(), pattern)).moments().orElseThrow())
                .map(moment -> (long) moment.seconds())
                .isEqualTo(times.stream()
                        .map(time -> time.toEpochSecond(ZoneOffset.UTC))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/MM/yyyy", "MM/dd/yyyy"})
    void theFirstsOfMonthsAreToldByTheirEvenSteps(String pattern) {
        List<LocalDate> months = new ArrayList<>(IntStream.range(0, 40)
                .mapToObj(LocalDate.of(2005, 1, 1)::plusMonths)
                .toList());
        Collections.shuffle(months, new Random(1));

        assertThat(names(written(months.stream().skip(5).map(LocalDate::atStartOfDay), pattern)))
                .isEqualTo(months.stream().skip(5).map(LocalDate::toString).toList());
    }

    @Test
    void aColumnThatCannotDecideSaysSo() {
        Times two = Times.of(List.of("03/04/2021", "04/03/2021"));
        assertThat(two.inOrder()).isEmpty();
        assertThat(two.fault("a.csv")).hasMessageContainingAll("day or the month", "2021-04-03", "2021-03-04");

        Times week = Times.of(
                IntStream.range(1, 8).mapToObj(day -> "0" + day + "/01/2021").toList());
        assertThat(week.moments()).isEmpty();
        assertThat(week.inOrder().orElseThrow()).isSorted();

        assertThat(Times.of(List.of("13/04/2021", "04/14/2021")).fault("a.csv"))
                .hasMessageContainingAll("mixes", "13/04", "04/14");
    }

    @Test
    void otherDatesOfTheStudyDecide() {
        assertThat(Times.of(List.of("03/04/2021"), List.of("12/31/2020"))
                        .moments()
                        .orElseThrow())
                .map(Moment::name)
                .containsExactly("2021-03-04");
    }

    @Test
    void onlyTimesFarCloserThanAllOthersAreOne() {
        List<Moment> days = Times.of(List.of("2020-01-11", "2020-01-20 23:59:59", "2020-01-21", "2020-01-31 00:00:01"))
                .moments()
                .orElseThrow();
        Map<Moment, Moment> merged = Rounding.ofMoments(days);
        assertThat(days.stream().map(merged::get).map(Moment::name))
                .containsExactly("2020-01-11", "2020-01-21", "2020-01-21", "2020-01-31T00:00:01");

        List<Moment> seconds = IntStream.of(0, 1, 2, 30, 31)
                .mapToObj(s -> new Moment(2020, 1, 1, s * Moment.SECOND))
                .toList();
        assertThat(Rounding.ofMoments(seconds).values()).doesNotHaveDuplicates();
        assertThat(Rounding.ofNumbers(List.of(10.0, 19.99999, 20.0, 30.0)))
                .containsEntry(19.99999, 20.0)
                .containsEntry(10.0, 10.0);
    }

    @Test
    void aReadingHasOneKeyInEverySpellingOfItsTime() {
        assertThat(Stream.of(
                                "W1@2020-01-01",
                                "w1@2020-01-01T00:00",
                                "w1@2020-01-01 00:00:00",
                                "w1@2020-01-01T01:00+01:00")
                        .map(KeyNames::key))
                .containsOnly("w1@2020-01-01");
        assertThat(KeyNames.key("w1@2020-01-01 12:00:00"))
                .isEqualTo(KeyNames.key("w1@2020-01-01T12:00"))
                .isNotEqualTo("w1@2020-01-01");
    }
}
