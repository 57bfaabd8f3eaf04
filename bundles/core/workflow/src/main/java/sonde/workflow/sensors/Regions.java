package sonde.workflow.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.RegionFormat;
import sonde.api.model.Point;
import sonde.api.model.Region;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.OtherFormats;
import sonde.text.Phrases;
import sonde.text.table.TableSource;

/** Puts each sensor into the groups of the regions that it lies in. */
public final class Regions {
    private static final String KEY = "regions";
    private static final double FULL_TURN = 360;

    private Regions() {}

    /** The map with the regions of {@code --regions}, if that is given. */
    public static SiteMap addTo(SiteMap map, StudyFiles files, Monitor monitor) {
        Path file = files.path(KEY).orElse(null);
        if (file == null) {
            return map;
        }
        byte[] head = TableSource.of(file, KEY).head();
        Chosen<RegionFormat> format = files.formats()
                .first(Kind.REGIONS, candidate -> candidate.recognizes(file, head))
                .orElseThrow(() -> {
                    OtherFormats.refuse(file, head);
                    return new InputException(
                            file
                                    + " is in no format for regions that is installed. Export it as GeoJSON; 'sonde list regions' shows the formats.");
                });
        List<RegionFormat.Area> areas = format.call(reader -> reader.read(file, monitor));

        // A region that the candidates name too is one group, in their spelling.
        Map<String, String> spellings = new HashMap<>();
        map.candidates().forEach(site -> site.groups().forEach(group -> spellings.put(Names.key(group), group)));
        List<Region> regions = areas.stream()
                .map(RegionFormat.Area::region)
                .map(region ->
                        new Region(spellings.getOrDefault(Names.key(region.name()), region.name()), region.rings()))
                .toList();
        List<Site> sites = new ArrayList<>();
        boolean anyInside = false;
        for (Site site : map.candidates()) {
            Monitor.checkCancelled();
            List<Point> forms = forms(site, map);
            List<String> inside = format.guard(() -> IntStream.range(0, areas.size())
                    .filter(i -> forms.stream().anyMatch(areas.get(i).covers()))
                    .mapToObj(i -> regions.get(i).name())
                    .toList());
            anyInside |= !inside.isEmpty();
            List<String> groups = Stream.concat(site.groups().stream(), inside.stream())
                    .distinct()
                    .toList();
            sites.add(new Site(site.name(), site.place(), site.cost(), site.status(), groups));
        }
        if (!anyInside) {
            Point corner = regions.get(0).rings().get(0).get(0);
            monitor.warn("No sensor lies in any region of " + file + ", which has a corner at "
                    + Phrases.number(corner.x()) + ", " + Phrases.number(corner.y())
                    + ". Check that both have the same coordinates: Sonde does not project them.");
        }
        return new SiteMap(sites, map.geographic(), map.backdrop(), regions);
    }

    /** The site's place, and on a globe also its longitude as other conventions write it. */
    private static List<Point> forms(Site site, SiteMap map) {
        Point place = site.place();
        if (place == null && site.status() == Site.Status.CANDIDATE) {
            throw new InputException("--regions needs a place for every candidate, and " + Names.quoted(site.name())
                    + " has none. Give x and y in the candidates file.");
        } else if (place == null) {
            return List.of();
        }
        return map.geographic()
                ? List.of(
                        place, new Point(place.x() - FULL_TURN, place.y()), new Point(place.x() + FULL_TURN, place.y()))
                : List.of(place);
    }
}
