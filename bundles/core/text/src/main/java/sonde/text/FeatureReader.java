package sonde.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.model.Point;

/** Makes one feature of a GeoJSON file from its tree. */
final class FeatureReader {
    private final Path file;
    private final int number;
    private final List<Point> points = new ArrayList<>();
    private final List<List<Point>> lines = new ArrayList<>();
    private final List<GeoJson.Polygon> polygons = new ArrayList<>();

    FeatureReader(Path file, int number) {
        this.file = file;
        this.number = number;
    }

    GeoJson.Feature read(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> feature)) {
            throw invalid("it is no object");
        }
        Map<String, String> properties = new LinkedHashMap<>();
        if (feature.get("properties") instanceof Map<?, ?> given) {
            given.forEach((name, value) -> put(properties, String.valueOf(name), value));
        }
        if (properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
            put(properties, "id", feature.get("id"));
        }
        String type = feature.get("geometry") == null ? "" : add(feature.get("geometry"));
        return new GeoJson.Feature(number, properties, type, points, lines, polygons);
    }

    private static void put(Map<String, String> properties, String name, @Nullable Object value) {
        if (value instanceof Double whole && whole == Math.rint(whole) && Math.abs(whole) < 1e15) {
            properties.put(name, Long.toString(whole.longValue()));
        } else if (value instanceof List<?> items) {
            properties.put(name, items.stream().map(String::valueOf).collect(Collectors.joining(",")));
        } else if (value != null) {
            properties.put(name, value.toString());
        }
    }

    /** Takes a geometry's points, lines and polygons, and returns its type. */
    private String add(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> geometry) || geometry.get("type") == null) {
            throw invalid("its geometry has no type");
        }
        String type = String.valueOf(geometry.get("type"));
        Object coordinates = geometry.get(type.equals("GeometryCollection") ? "geometries" : "coordinates");
        // RFC 7946 lets an empty geometry count as none. GEOS and R write an empty point with NaN or null.
        if (coordinates instanceof List<?> all
                && all.stream().allMatch(each -> each == null || each.equals(Double.NaN) || each.equals(List.of()))) {
            return "";
        }
        switch (type) {
            case "Point" -> points.add(point(coordinates));
            case "MultiPoint" -> list(coordinates).forEach(each -> points.add(point(each)));
            case "Polygon" -> polygons.add(polygon(coordinates));
            case "MultiPolygon" -> list(coordinates).forEach(each -> polygons.add(polygon(each)));
            case "GeometryCollection" -> list(coordinates).forEach(this::add);
            case "LineString" -> lines.add(line(coordinates));
            case "MultiLineString" -> list(coordinates).forEach(each -> lines.add(line(each)));
            default -> throw invalid(Names.quoted(type) + " is no type of geometry");
        }
        return type;
    }

    private List<Point> line(@Nullable Object tree) {
        return list(tree).stream().map(this::point).toList();
    }

    private GeoJson.Polygon polygon(@Nullable Object tree) {
        List<List<Point>> rings = list(tree).stream().map(this::line).toList();
        if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
            throw invalid("a polygon needs three corners or more");
        }
        return new GeoJson.Polygon(rings);
    }

    /** A third number is the height, which places do not have. */
    private Point point(@Nullable Object tree) {
        List<?> position = list(tree);
        if (position.size() >= 2
                && position.get(0) instanceof Number x
                && position.get(1) instanceof Number y
                && Double.isFinite(x.doubleValue())
                && Double.isFinite(y.doubleValue())) {
            return new Point(x.doubleValue(), y.doubleValue());
        }
        throw invalid("a position needs two numbers, without quotes");
    }

    private List<?> list(@Nullable Object tree) {
        if (tree instanceof List<?> list) {
            return list;
        }
        throw invalid("its coordinates are not the lists that its type has");
    }

    private InputException invalid(String complaint) {
        return new InputException(file + ", feature " + number + ": " + complaint + ".");
    }
}
