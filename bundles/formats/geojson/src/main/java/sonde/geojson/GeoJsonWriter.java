package sonde.geojson;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.result.Gains;
import sonde.api.result.Result;
import sonde.api.result.ResultWriter;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.api.result.Worth;
import sonde.text.GeoJson;
import sonde.text.Json;

/** The sensors of a result as points for a GIS, with the columns of design.csv as their properties. */
@Component
@SondePlugin(name = "geojson", description = "design.geojson, a point a sensor, for a GIS; see --crs")
@Designate(ocd = GeoJsonWriter.Keys.class)
public final class GeoJsonWriter implements ResultWriter {
    @ObjectClassDefinition(name = "GeoJSON")
    @interface Keys {
        @AttributeDefinition(
                name = "EPSG:N",
                description = "The coordinate system of planar places, for --write geojson",
                required = false)
        String crs();
    }

    /** Without a system, a GIS would take any places for degrees. */
    private static final String UNKNOWN_PLANE = "LOCAL_CS[\"Unknown\"]";

    @Override
    public String fileName() {
        return "design.geojson";
    }

    @Override
    public void check(SiteMap sites, Settings study) {
        if (sites.candidates().stream().allMatch(site -> site.place() == null)) {
            throw new InputException("design.geojson needs places, and the sensors have none. Give the candidates x and"
                    + " y, or lon and lat, or leave out --write geojson.");
        }
        String crs = crs(study);
        if (!crs.matches("(EPSG:\\d+)?")) {
            throw study.invalid("crs", "must be an EPSG code, such as EPSG:32633");
        }
        if (sites.geographic() && !crs.isEmpty() && !GeoJson.isInDegrees(crs)) {
            throw new InputException("--crs " + crs + " is for planar places, and these are longitudes and latitudes,"
                    + " which Sonde does not project. Leave it out.");
        }
    }

    private static String crs(Settings study) {
        return study.as(Keys.class).crs().toUpperCase(Locale.ROOT);
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String crs = crs(result.settings());
        boolean degrees = result.sites().geographic();
        Map<String, Object> collection = new LinkedHashMap<>();
        collection.put("type", "FeatureCollection");
        collection.put("name", "design");
        if (crs.isEmpty() ? !degrees : !crs.equals("EPSG:4326")) {
            String name = crs.isEmpty() ? UNKNOWN_PLANE : "urn:ogc:def:crs:" + crs.replace(":", "::");
            collection.put("crs", object("name", "properties", Map.of("name", name)));
        }
        List<Object> features = new ArrayList<>();
        Iterator<Gains> all = result.gains().iterator();
        for (ScoredDesign design : result.designs()) {
            Gains gains = all.next();
            for (int i = 0; i < design.steps().size(); i++) {
                Point place = design.steps().get(i).site().place();
                Map<String, @Nullable Object> properties = properties(design, i, gains, result.siteDetails());
                if (result.designs().size() > 1) {
                    properties.put("design", design.name());
                }
                Map<String, @Nullable Object> feature = object("Feature", "properties", properties);
                feature.put("geometry", place == null ? null : point(place, degrees));
                features.add(feature);
            }
        }
        collection.put("features", features);
        out.write(Json.write(collection).getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, @Nullable Object> object(String type, String member, Object value) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("type", type);
        object.put(member, value);
        return object;
    }

    /** GeoJSON's longitudes run from -180 to 180. */
    private static Object point(Point place, boolean degrees) {
        double x = degrees ? Math.IEEEremainder(place.x(), 360) : place.x();
        return object("Point", "coordinates", new double[] {x, place.y()});
    }

    private static Map<String, @Nullable Object> properties(
            ScoredDesign design, int index, Gains gains, SiteDetails details) {
        ScoredDesign.Step step = design.steps().get(index);
        Point place = step.site().place();
        Validation validation = design.validation();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("sensor", step.site().name());
        properties.put("x", place == null ? null : place.x());
        properties.put("y", place == null ? null : place.y());
        properties.put("cost", details.of(step.site()).ownCost());
        properties.put("existing", step.site().status() == Site.Status.EXISTING);
        properties.put("trace", step.trace());
        properties.put("score", step.score());
        properties.put("contribution", step.contribution());
        properties.put("validated_error", validation == null ? null : validation.errors()[index + 1]);
        properties.put("standard_error", validation == null ? null : validation.standardErrors()[index + 1]);
        Worth worth = design.worth();
        properties.put("worth", worth == null ? null : worth.traces()[index + 1]);
        properties.put("worth_standard_error", worth == null ? null : worth.standardErrors()[index + 1]);
        properties.put(
                "gain",
                index < design.inPlace() || gains.bySize().isEmpty()
                        ? null
                        : gains.bySize().get(index - design.inPlace()).share());
        SharedSite shared = details.of(step.site()).shared();
        double siteCost = details.siteCost(step.site());
        properties.put("site", shared == null ? null : shared.name());
        properties.put("site_cost", siteCost > 0 ? siteCost : null);
        properties.replaceAll(
                (name, value) -> value instanceof Double number && !Double.isFinite(number) ? null : value);
        return properties;
    }
}
