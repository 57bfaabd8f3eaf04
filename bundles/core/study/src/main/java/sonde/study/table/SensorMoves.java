package sonde.study.table;

import java.util.HashMap;
import java.util.Map;
import sonde.api.Monitor;
import sonde.text.Names;

/** Notices readings that two rows of the candidates give to different sensors. Their author may mean both to have them. */
public final class SensorMoves {
    private final NameIndex readings;
    private final Map<Integer, String> sensors = new HashMap<>();
    private String first = "";
    private int count;

    public SensorMoves(NameIndex readings) {
        this.readings = readings;
    }

    /** Takes the next row, which may name no sensor. */
    public void see(String sensor, int[] columns) {
        for (int column : sensor.isEmpty() ? new int[0] : columns) {
            String former = sensors.put(column, sensor);
            if (former != null && !Names.key(former).equals(Names.key(sensor)) && ++count == 1) {
                first = Names.quoted(readings.get(column)) + " from " + Names.quoted(former) + " to "
                        + Names.quoted(sensor);
            }
        }
    }

    public void report(Monitor monitor) {
        if (count > 0) {
            monitor.warn(
                    "A reading belongs to one sensor, so a later row of the candidates moves " + first
                            + (count > 1 ? ", and " + (count - 1) + " more likewise" : "")
                            + ". To choose among schedules, make each date a sensor, and give them one 'site' and its 'site-cost'.");
        }
    }
}
