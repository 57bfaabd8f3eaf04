package sonde.engine.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;

/**
 * The candidates and their readings, which are numbered sensor by sensor.
 *
 * @param firstReading sensor s takes the readings from element s up to element s + 1, and at least one
 * @param times when each reading is taken; it throws an input error where the study leaves that in doubt
 */
public record Sensors(
        SiteMap map, List<String> readingNames, int[] firstReading, IntToDoubleFunction times, SiteDetails details) {
    /** Sensors with no shared sites, whose readings are taken at 1, 2, 3 and so on. */
    public Sensors(SiteMap map, List<String> readingNames, int[] firstReading) {
        this(
                map,
                readingNames,
                firstReading,
                reading -> reading - firstReading[sensorOf(firstReading, reading)] + 1,
                SiteDetails.NONE);
    }

    public List<Site> sites() {
        return map.candidates();
    }

    public int count() {
        return firstReading.length - 1;
    }

    /** The readings that these sensors take, sensor by sensor. */
    public int[] readings(int... sensors) {
        int[] bounds = bounds(sensors);
        int[] readings = new int[bounds[sensors.length]];
        for (int i = 0; i < sensors.length; i++) {
            for (int k = bounds[i]; k < bounds[i + 1]; k++) {
                readings[k] = firstReading[sensors[i]] + k - bounds[i];
            }
        }
        return readings;
    }

    /** Element i is how many readings the first i of these sensors take. */
    public int[] bounds(int[] sensors) {
        int[] bounds = new int[sensors.length + 1];
        for (int i = 0; i < sensors.length; i++) {
            bounds[i + 1] = bounds[i] + firstReading[sensors[i] + 1] - firstReading[sensors[i]];
        }
        return bounds;
    }

    /** All that are not excluded. */
    public int[] available() {
        return IntStream.range(0, count())
                .filter(s -> sites().get(s).status() != Site.Status.EXCLUDED)
                .toArray();
    }

    public int sensorOf(int reading) {
        return sensorOf(firstReading, reading);
    }

    private static int sensorOf(int[] firstReading, int reading) {
        int found = Arrays.binarySearch(firstReading, reading);
        return found >= 0 ? found : -found - 2;
    }

    /** Only these readings, whose sensors' readings stand together, and only the sensors that take them. */
    public Sensors pick(int[] readings) {
        int[] starts = IntStream.rangeClosed(0, readings.length)
                .filter(i -> i == 0 || i == readings.length || sensorOf(readings[i]) != sensorOf(readings[i - 1]))
                .toArray();
        List<Site> kept = Arrays.stream(starts, 0, starts.length - 1)
                .mapToObj(i -> sites().get(sensorOf(readings[i])))
                .toList();
        return new Sensors(
                new SiteMap(kept, map.geographic(), map.backdrop(), map.regions()),
                Arrays.stream(readings).mapToObj(readingNames::get).toList(),
                starts,
                reading -> times.applyAsDouble(readings[reading]),
                details);
    }
}
