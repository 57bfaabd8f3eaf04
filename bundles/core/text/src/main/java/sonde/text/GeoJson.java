package sonde.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.machine.Memory;

/**
 * The features of a GeoJSON file (RFC 7946), with the {@code crs} member of its predecessor, which GIS programs still
 * write for projected places.
 *
 * @param geographic whether the places are longitudes and latitudes
 */
public record GeoJson(List<Feature> features, boolean geographic) {
    private static final double FULL_TURN = 360;
    private static final int BYTES_A_CHARACTER = 16;

    /**
     * One feature. A multiple geometry or a collection has several points, lines or polygons.
     *
     * @param number its place in the file, from 1
     * @param properties as text, without those that are null; the feature's own {@code id} counts as one
     * @param geometry the type as the file spells it, such as {@code LineString}; empty if there is none
     */
    public record Feature(
            int number,
            Map<String, String> properties,
            String geometry,
            List<Point> points,
            List<List<Point>> lines,
            List<Polygon> polygons) {}

    /** An outer ring, and then its holes. A ring's last corner is joined to its first. */
    public record Polygon(List<List<Point>> rings) {}

    /** Whether the system that is so named, as in {@code EPSG:4326}, is known to be in degrees. */
    public static boolean isInDegrees(String system) {
        return CoordinateSystems.isInDegrees(system);
    }

    /** Reads a collection of features, one feature, or a bare geometry. */
    public static GeoJson read(Path file) {
        String text = TextFiles.read(file);
        Memory.require(file, (double) BYTES_A_CHARACTER * text.length());
        Object tree;
        try {
            tree = Json.parseLenient(text);
        } catch (InputException e) {
            throw new InputException(file + " cannot be read as GeoJSON. " + e.getMessage(), e);
        }
        if (!(tree instanceof Map<?, ?> top && top.get("type") instanceof String type)) {
            throw new InputException(file + " is JSON but not GeoJSON, since it has no 'type'. Export it as GeoJSON.");
        }
        Object members = type.equals("FeatureCollection")
                ? top.get("features")
                : List.of(type.equals("Feature") ? top : Map.of("geometry", top));
        if (!(members instanceof List<?> list) || list.isEmpty()) {
            throw new InputException(file + " has no features. Check that it is the right file.");
        }
        List<Feature> features = new ArrayList<>();
        for (Object member : list) {
            features.add(new FeatureReader(file, features.size() + 1).read(member));
        }
        if (top.get("crs") instanceof Map<?, ?> crs && crs.get("properties") instanceof Map<?, ?> system) {
            Object name = system.containsKey("code")
                    ? "EPSG:" + system.get("code")
                    : system.get(system.containsKey("href") ? "href" : "name");
            if (!isInDegrees(String.valueOf(name))) {
                return new GeoJson(features, false);
            }
        }
        // Many programs write projected places without saying so.
        return new GeoJson(features, features.stream().flatMap(GeoJson::corners).allMatch(GeoJson::couldBeDegrees));
    }

    private static Stream<Point> corners(Feature feature) {
        return Stream.concat(
                Stream.concat(
                        feature.points().stream(), feature.lines().stream().flatMap(List::stream)),
                feature.polygons().stream().flatMap(polygon -> polygon.rings().get(0).stream()));
    }

    private static boolean couldBeDegrees(Point place) {
        return Math.abs(place.x()) <= FULL_TURN && Math.abs(place.y()) <= FULL_TURN;
    }
}
