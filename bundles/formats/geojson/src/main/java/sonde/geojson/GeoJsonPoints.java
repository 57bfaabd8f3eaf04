package sonde.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.format.SheetFormat;
import sonde.api.model.Point;
import sonde.machine.Memory;
import sonde.text.GeoJson;
import sonde.text.Names;
import sonde.text.TextFiles;

/** Point features as a table: a row for each, with its place and its properties. */
@Component
public final class GeoJsonPoints implements SheetFormat {
    private static final Set<String> PLACE_COLUMNS = Set.of("x", "y", "lon", "long", "longitude", "lat", "latitude");

    @Override
    public boolean recognizes(Path file, byte[] head) {
        // A damaged one must get its error from here, and not be taken for a table of text.
        if (head.length > 0 && file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson")) {
            return true;
        }
        // In whatever encoding, the brace is the first byte that is neither a space, a zero nor part of a mark.
        int first = 0;
        while (first < head.length && head[first] <= ' ') {
            first++;
        }
        String start = first < head.length && head[first] == '{'
                ? TextFiles.start(file).strip()
                : "";
        return !start.isEmpty() && start.substring(1).stripLeading().startsWith("\"");
    }

    @Override
    public List<String> sheets(Path file) {
        return List.of("features");
    }

    @Override
    public String rowNoun() {
        return "feature";
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows) {
        GeoJson json = GeoJson.read(file);
        Set<String> properties = new LinkedHashSet<>();
        json.features()
                .forEach(feature -> properties.addAll(feature.properties().keySet()));
        Memory.require(file, 2.0 * properties.size() * json.features().size());
        List<String> header = new ArrayList<>();
        // The geometry is what a GIS shows, and moving a point leaves its properties as they were.
        properties.forEach(name -> header.add(PLACE_COLUMNS.contains(Names.key(name)) ? "property " + name : name));
        header.addAll(json.geographic() ? List.of("lon", "lat") : List.of("x", "y"));
        rows.accept(header, 0);
        for (GeoJson.Feature feature : json.features()) {
            if (!feature.geometry().isEmpty()
                    && (feature.points().size() != 1 || !feature.polygons().isEmpty())) {
                throw new InputException(file + ", feature " + feature.number() + " is a " + feature.geometry()
                        + ", but a single point is needed. Export the layer of points alone.");
            }
            List<String> cells = new ArrayList<>();
            properties.forEach(name -> cells.add(feature.properties().getOrDefault(name, "")));
            for (Point place : feature.points()) {
                cells.addAll(List.of(Double.toString(place.x()), Double.toString(place.y())));
            }
            rows.accept(cells, feature.number());
        }
    }
}
