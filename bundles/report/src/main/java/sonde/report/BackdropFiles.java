package sonde.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Point;
import sonde.api.model.SiteMap;
import sonde.text.Figures;
import sonde.text.GeoJson;
import sonde.text.Names;

/** The GeoJSON files of {@code --backdrop}, as layers. */
final class BackdropFiles {
    private static final String KEY = "backdrop";
    private static final List<String> NAME_PROPERTIES = List.of("name", "label", "title");

    /** A file with so few names has an entry in the key for each. Else it has one, and its names go on the map. */
    private static final int MOST_IN_KEY = 6;

    private static final int MOST_NAMES = 100;

    /** A file that is farther from the candidates than this many times their extent has other coordinates. */
    private static final int FARTHEST = 10;

    private BackdropFiles() {}

    static List<Layer> read(SiteMap sites, Settings study) {
        Settings.Value given = study.values().get(KEY);
        List<Layer> layers = new ArrayList<>();
        if (given != null) {
            for (String item : given.items()) {
                Settings one = study.with(KEY, new Settings.Value(List.of(item), given.folder(), given.origin()));
                Path file = one.path(KEY).orElseThrow();
                List<Layer> read = layers(file);
                check(file, read, sites);
                layers.addAll(read);
            }
        }
        return layers;
    }

    private static List<Layer> layers(Path file) {
        Map<String, List<GeoJson.Feature>> byName = GeoJson.read(file).features().stream()
                .collect(Collectors.groupingBy(BackdropFiles::name, LinkedHashMap::new, Collectors.toList()));
        if (byName.size() > MOST_NAMES) {
            byName = Map.of("", byName.values().stream().flatMap(List::stream).toList());
        }
        boolean inKey = byName.size() <= MOST_IN_KEY;
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(geo)?json$", "");
        List<Layer> layers = new ArrayList<>();
        byName.forEach((name, features) -> {
            String label = inKey && !name.isEmpty() ? name : stem;
            String onMap = inKey ? "" : name;
            layers.add(Layer.ofRings(Layer.Style.AREA, label, onMap, parts(features, BackdropFiles::rings)));
            layers.add(new Layer(Layer.Style.LINE, label, onMap, parts(features, feature -> feature.lines().stream())));
            layers.add(new Layer(
                    Layer.Style.POINT,
                    label,
                    onMap,
                    parts(features, feature -> feature.points().stream().map(List::of))));
        });
        layers.removeIf(layer -> layer.parts().isEmpty());
        return layers;
    }

    private static List<List<Point>> parts(
            List<GeoJson.Feature> features, Function<GeoJson.Feature, Stream<List<Point>>> parts) {
        return features.stream().flatMap(parts).filter(part -> !part.isEmpty()).toList();
    }

    private static String name(GeoJson.Feature feature) {
        return NAME_PROPERTIES.stream()
                .flatMap(wanted -> feature.properties().entrySet().stream()
                        .filter(property -> Names.key(property.getKey()).equals(wanted)))
                .map(property -> Names.trim(property.getValue()))
                .findFirst()
                .orElse("");
    }

    /** Holes run against their outer rings, so that they stay empty while polygons that overlap are filled. */
    private static Stream<List<Point>> rings(GeoJson.Feature feature) {
        List<List<Point>> rings = new ArrayList<>();
        for (GeoJson.Polygon polygon : feature.polygons()) {
            for (int r = 0; r < polygon.rings().size(); r++) {
                List<Point> ring = new ArrayList<>(polygon.rings().get(r));
                double area = 0;
                for (int i = 0; i < ring.size(); i++) {
                    Point next = ring.get((i + 1) % ring.size());
                    area += (ring.get(i).x() - next.x()) * (ring.get(i).y() + next.y());
                }
                if ((area > 0) != (r == 0)) {
                    Collections.reverse(ring);
                }
                rings.add(ring);
            }
        }
        return rings.stream();
    }

    private static void check(Path file, List<Layer> layers, SiteMap sites) {
        if (layers.isEmpty()) {
            throw new InputException(file + " has no points, lines or polygons to draw. Export it with its geometry.");
        }
        List<Point> places = Geography.places(sites.candidates());
        if (places.isEmpty()) {
            throw new InputException("--backdrop needs a map, and the candidates have no places. Give them x and y, or"
                    + " lon and lat, or leave out --backdrop.");
        }
        Window map = Window.of(places);
        Window drawn = Window.of(
                layers.stream().flatMap(layer -> layer.corners().stream()).toList());
        double reach = sites.geographic() ? 720 : FARTHEST * Math.max(map.longest(), drawn.longest());
        if (reach > 0 && !map.grown(reach, reach).meets(drawn)) {
            throw new InputException(file + " lies near " + corner(drawn) + ", and the candidates near " + corner(map)
                    + ". Sonde does not project, so export it in the candidates' coordinate system.");
        }
    }

    private static String corner(Window window) {
        return "(" + Figures.coordinate(window.west()) + ", " + Figures.coordinate(window.south()) + ")";
    }
}
