package sonde.engine.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.results.Result.SiteMap;
import sonde.results.Site;

/**
 * The candidates and their readings, which are numbered sensor by sensor.
 *
 * @param firstReading sensor s takes the readings from element s up to element s + 1, and at least one
 */
public record Sensors(SiteMap map, List<String> readingNames, int[] firstReading) {
    public List<Site> sites() {
        return map.candidates();
    }

    public int count() {
        return firstReading.length - 1;
    }

    /** The readings that these sensors take, sensor by sensor. */
    public int[] readings(int... sensors) {
        return Arrays.stream(sensors)
                .flatMap(sensor -> IntStream.range(firstReading[sensor], firstReading[sensor + 1]))
                .toArray();
    }
}
