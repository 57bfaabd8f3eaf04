package sonde.workflow.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.engine.problem.Sensors;
import sonde.study.table.Globs;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.keys.LimitKeys;

/**
 * The candidates, in the order of their first columns.
 *
 * @param columns the observation that each reading is, sensor by sensor
 * @param firstReading as in {@link Sensors}
 * @param unpriced the candidates that were given no cost
 * @param hasCosts whether any sensor was given one
 */
public record SensorChoice(
        List<Site> sites,
        SiteDetails details,
        int[] columns,
        int[] firstReading,
        List<String> unpriced,
        boolean hasCosts) {
    private static final String EXISTING = "existing";
    private static final String EXCLUDE = "exclude";
    private static final double POLE = 90;
    private static final double FULL_TURN = 360;

    public static SensorChoice of(Settings settings, Readings readings, Monitor monitor) {
        int[] offered = readings.offered();
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        int[] sensorOf = new int[offered.length];
        int[] starts = new int[offered.length + 1];
        for (int i = 0; i < offered.length; i++) {
            String name = readings.sensor(offered[i]);
            Integer known = numbers.putIfAbsent(Names.key(name), names.size());
            sensorOf[i] = known == null ? names.size() : known;
            if (known == null) {
                names.add(name);
            }
            starts[sensorOf[i] + 1]++;
        }
        int[] firstReading = Arrays.copyOf(starts, names.size() + 1);
        for (int s = 0; s < names.size(); s++) {
            firstReading[s + 1] += firstReading[s];
        }
        int[] next = firstReading.clone();
        int[] columns = new int[offered.length];
        for (int i = 0; i < offered.length; i++) {
            columns[next[sensorOf[i]]++] = offered[i];
        }
        List<Site> sites = new ArrayList<>();
        Map<String, SiteDetails.Detail> details = new HashMap<>();
        BitSet priced = new BitSet();
        for (int s = 0; s < names.size(); s++) {
            int[] own = Arrays.copyOfRange(columns, firstReading[s], firstReading[s + 1]);
            Site site = readings.sites().site(names.get(s), own);
            sites.add(site);
            SharedSite shared = readings.sites().shared(site.name(), own);
            List<String> times = readings.times().written(own);
            if (shared != null || !times.isEmpty()) {
                details.put(site.name(), new SiteDetails.Detail(site.cost(), shared, times));
            }
            priced.set(s, readings.sites().hasCost(names.get(s), own));
        }
        if (settings.has(EXISTING) || settings.has(EXCLUDE)) {
            applyStatuses(
                    Globs.without(settings, EXISTING, readings.existingFiles()),
                    NameIndex.of(names, "The study", "sensors"),
                    sites);
        }
        if (settings.has("reach")) {
            offerForThinning(sites, monitor);
        }
        List<String> unpriced = IntStream.range(0, sites.size())
                .filter(s -> !priced.get(s) && sites.get(s).status() == Site.Status.CANDIDATE)
                .mapToObj(names::get)
                .toList();

        warnOfUnplaced(settings, sites, monitor);
        return new SensorChoice(sites, new SiteDetails(details), columns, firstReading, unpriced, !priced.isEmpty());
    }

    /** A network in which every sensor exists can only be thinned, so its sensors are then the candidates. */
    private static void offerForThinning(List<Site> sites, Monitor monitor) {
        if (sites.stream().noneMatch(site -> site.status() == Site.Status.CANDIDATE)) {
            monitor.note("Every sensor exists already, so --reach chooses which of them to keep.");
            sites.replaceAll(
                    site -> site.status() == Site.Status.EXISTING ? withStatus(site, Site.Status.CANDIDATE) : site);
        }
    }

    private static void warnOfUnplaced(Settings settings, List<Site> sites, Monitor monitor) {
        List<String> unplaced = sites.stream()
                .filter(site -> site.status() == Site.Status.EXISTING && site.place() == null)
                .map(Site::name)
                .toList();
        if (!unplaced.isEmpty() && settings.as(LimitKeys.class).minDistance() > 0) {
            monitor.warn(
                    "--min-distance is not kept from existing sensors that have no place: " + Phrases.some(unplaced)
                            + ". To keep it, list them in the candidates with x, y and the status existing.");
        }
    }

    /** A sensor that is in place stays so under a glob that excludes its neighbours. */
    private static void applyStatuses(Settings settings, NameIndex names, List<Site> sites) {
        BitSet existing = Globs.select(settings, EXISTING, names, "candidate sensor");
        BitSet excluded = Globs.select(settings, EXCLUDE, names, "candidate sensor");
        BitSet excludedByName = new BitSet();
        Arrays.stream(names.find(Globs.patterns(settings, EXCLUDE)))
                .filter(s -> s >= 0)
                .forEach(excludedByName::set);
        for (String name : Globs.patterns(settings, EXISTING)) {
            if (names.find(name) >= 0 && excludedByName.get(names.find(name))) {
                throw settings.invalid(
                        EXCLUDE, "has " + Names.quoted(name) + ", and so has 'existing'. Remove it from one");
            }
        }
        for (int s = 0; s < sites.size(); s++) {
            Site site = sites.get(s);
            Site.Status status = site.status();
            if (!excludedByName.get(s) && (existing.get(s) || status == Site.Status.EXISTING)) {
                status = Site.Status.EXISTING;
            } else if (excluded.get(s)) {
                status = Site.Status.EXCLUDED;
            }
            sites.set(s, withStatus(site, status));
        }
    }

    private static Site withStatus(Site site, Site.Status status) {
        return new Site(site.name(), site.place(), site.cost(), status, site.groups());
    }

    /** The same sensors, of which more is known. */
    public SensorChoice with(List<Site> described) {
        return new SensorChoice(described, details, columns, firstReading, unpriced, hasCosts);
    }

    /** The readings of the sensors that have this status. */
    public BitSet columnsOf(Site.Status status) {
        BitSet found = new BitSet();
        for (int s = 0; s < sites.size(); s++) {
            if (sites.get(s).status() == status) {
                Arrays.stream(columns, firstReading[s], firstReading[s + 1]).forEach(found::set);
            }
        }
        return found;
    }

    /** This choice, less the dropped observations and the sensors that have no others. */
    public SensorChoice without(BitSet dropped, Monitor monitor) {
        if (dropped.isEmpty()) {
            return this;
        }
        List<Site> kept = new ArrayList<>();
        int[] starts = new int[sites.size() + 1];
        for (int s = 0; s < sites.size(); s++) {
            Site site = sites.get(s);
            int left = Lists.without(Arrays.copyOfRange(columns, firstReading[s], firstReading[s + 1]), dropped).length;
            if (left > 0) {
                kept.add(site);
                starts[kept.size()] = starts[kept.size() - 1] + left;
            } else if (site.status() == Site.Status.EXISTING) {
                monitor.warn("The existing sensor " + Names.quoted(site.name())
                        + " is left out: all its columns were dropped.");
            }
        }
        return new SensorChoice(
                kept,
                details,
                Lists.without(columns, dropped),
                Arrays.copyOf(starts, kept.size() + 1),
                unpriced,
                hasCosts);
    }

    /** Throws unless each place can be a longitude and a latitude. */
    public void requireDegrees() {
        for (Site site : sites) {
            Point place = site.place();
            if (place != null && (Math.abs(place.y()) > POLE || Math.abs(place.x()) > FULL_TURN)) {
                throw new InputException(
                        "The sensor " + Names.quoted(site.name()) + " is at " + Phrases.number(place.x())
                                + ", " + Phrases.number(place.y())
                                + ", which is no longitude and latitude in degrees. Check"
                                + " that the two are not swapped; projected coordinates go in columns x and y, without --geographic.");
            }
        }
    }
}
