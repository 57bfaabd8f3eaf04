package sonde.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.text.time.Moment;
import sonde.text.time.Times;

class ConventionsTest {
    /** The dates are those of cftime's num2date. */
    @ParameterizedTest
    @CsvSource({
        "days since 2020-01-01 00:00:00, proleptic_gregorian, 60, 2020-03-01",
        "hours since 1-1-1 00:00:0.0, '', 17067072, 1948-01-01",
        "hour since 1980-01-14 14:00:00, standard, 17598, 1982-01-16T20:00",
        "seconds since 1970-01-01T00:00:00Z, gregorian, -1, 1969-12-31T23:59:59",
        "days since 2000-02-28, noleap, 366, 2001-03-01",
        "days since 2001-02-28, all_leap, 1, 2001-02-29",
        "days since 2001-02-28, 360_day, 362, 2002-02-30",
        "months since 2000-01-01, standard, 1, ''",
        "days since 2000-01-01 00:00 +09:00, standard, 1, 2000-01-01T15:00",
        "hours since 2000-03-01 00:00:00 +01:00, 360_day, 0, 2000-02-30T23:00",
        "hours since 2020-01-01T06:00:00.000Z, gregorian, 1, 2020-01-01T07:00",
        "days since 0850-01-01, standard, 40000, 0959-07-08",
        "days since 1582-10-04, standard, 1, 1582-10-15",
        "days since 1900-01-01, julian, 60, 1900-03-01",
        "days since 0001-01-01 00:00:00, noleap, 400, 0002-02-05",
        "common_years since 1850-01-01, noleap, 2, 1852-01-01",
        "months since 1960-01-01, 360_day, 1, 1960-02-01",
        "ms since 1970-01-01, standard, 86400000, 1970-01-02",
        "seconds since 2020-01-01, standard, 1.5, 2020-01-01T00:00:01.500",
        "days since 2000-13-01, standard, 1, ''"
    })
    void timesBecomeDates(String units, String calendar, double value, String date) {
        Attributes attributes = new Attributes(Map.of("units", units, "calendar", calendar));
        assertThat(Dates.of(new double[] {value}, attributes)
                        .map(times -> times.get(0).name())
                        .orElse(""))
                .isEqualTo(date);
    }

    @Test
    void mangledUnitsGiveDatesThatCanBeReadOrNone() {
        Random random = new Random(1);
        List<String> calendars = List.of("standard", "julian", "noleap", "all_leap", "360_day");
        int dated = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder units = new StringBuilder("days since 1582-10-04 23:59:59.5 +09:30");
            random.ints(2, 9, units.length())
                    .forEach(at -> units.setCharAt(at, "0123456789 -:.".charAt(random.nextInt(14))));
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(9));
            Attributes attributes = new Attributes(Map.of("units", units.toString(), "calendar", calendars.get(i % 5)));
            for (Moment time : Dates.of(new double[] {value}, attributes).orElse(List.of())) {
                dated++;
                if (time.year() >= 1 && time.year() <= 9999) {
                    assertThat(Times.moment(time.name()))
                            .as("%s %s", value, units)
                            .contains(time);
                }
            }
        }
        assertThat(dated).isGreaterThan(1000);
    }

    @Test
    void aFillValueOfAnotherTypeStillMatches() {
        assertThat(unpack(Map.of("missing_value", new double[] {-99.9}), ElementType.FLOAT32, -99.9f, 1))
                .containsExactly(Double.NaN, 1.0);
    }

    @Test
    void unsignedBytesAreReadAsSuch() {
        Map<String, Object> attributes = Map.of("_Unsigned", "true", "_FillValue", new long[] {-1});
        assertThat(unpack(attributes, ElementType.INT8, -1, -2, 3)).containsExactly(Double.NaN, 254.0, 3.0);
    }

    @Test
    void aScaledRangeMayBeNegativeThoughItsBytesAreUnsigned() {
        Map<String, Object> attributes =
                Map.of("_Unsigned", "true", "add_offset", new double[] {-50}, "valid_range", new double[] {-40, 100});
        assertThat(unpack(attributes, ElementType.INT8, 5, 20, -116)).containsExactly(Double.NaN, -30.0, 90.0);
    }

    @Test
    void theTypeOfARangeShowsItsUnits() {
        double[] half = {0.5};
        assertThat(unpack(Map.of("scale_factor", half, "valid_range", new long[] {0, 10}), ElementType.INT16, 10, 12))
                .containsExactly(5.0, Double.NaN);
        assertThat(unpack(Map.of("scale_factor", half, "valid_range", new double[] {0, 10}), ElementType.INT16, 12, 22))
                .containsExactly(6.0, Double.NaN);
    }

    @Test
    void flagsAndGatheringAreNamedAsUnused() throws IOException {
        Dimension points = new Dimension("landpoint", 2);
        List<Dimension> both = List.of(new Dimension("realization", 2), points);
        List<Variable> file = List.of(
                ones("temp", both, Map.of("ancillary_variables", "qc")),
                ones("qc", both, Map.of()),
                ones("landpoint", List.of(points), Map.of("compress", "lat lon")));
        List<String> notes = new ArrayList<>();
        ArrayTables.read(
                new TableRequest(Path.of("o.nc"), "temp", "", TableRequest.RowKind.REALIZATION, ""),
                file,
                new Monitor() {
                    @Override
                    public void note(String message) {
                        notes.add(message);
                    }
                });
        assertThat(notes)
                .anyMatch(note -> note.startsWith("'qc' in o.nc holds flags"))
                .anyMatch(note -> note.startsWith("'landpoint' in o.nc gathers"));
    }

    private static Variable ones(String name, List<Dimension> dimensions, Map<String, Object> attributes) {
        int[] shape = dimensions.stream().mapToInt(Dimension::size).toArray();
        Variable.Numeric cells = () -> StoredArray.whole(
                ElementType.INT8,
                ByteOrder.BIG_ENDIAN,
                shape,
                Scratch.of(Path.of("o.nc"), new ByteArrayInputStream(new byte[] {1, 1, 1, 1}), 4),
                0);
        return new Variable(name, dimensions, new Attributes(attributes), cells);
    }

    private static List<Double> unpack(Map<String, Object> attributes, ElementType type, double... cells) {
        new Unpacking(new Attributes(attributes), type).apply(cells, 0, cells.length);
        return Arrays.stream(cells).boxed().toList();
    }
}
