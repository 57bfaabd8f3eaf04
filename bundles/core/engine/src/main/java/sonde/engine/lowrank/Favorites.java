package sonde.engine.lowrank;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The sensors that the searches of one problem come back to, in any fold and on any thread. Only speed rests on it. */
public final class Favorites {
    private final Map<Integer, Integer> searches = new ConcurrentHashMap<>();

    /** Each search says so once. */
    void tried(int sensor) {
        searches.merge(sensor, 1, Integer::sum);
    }

    int[] sensors() {
        return searches.entrySet().stream()
                .filter(count -> count.getValue() > 1)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
