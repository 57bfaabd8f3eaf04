package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "'', 8, true",
        "'', 500000, false",
        "urn:ogc:def:crs:OGC:1.3:CRS84, 8, true",
        "urn:ogc:def:crs:EPSG::4269, 8, true",
        "EPSG:4326, 8, true",
        "EPSG:6706, 8, true",
        "EPSG:6707, 8, false",
        "EPSG:4087, 8, false",
        "EPSG:9518, 8, true",
        "EPSG:4269+5703, 8, true",
        "EPSG:25832+5783, 8, false",
        "http://www.opengis.net/def/crs/EPSG/0/4258, 8, true",
        "urn:ogc:def:crs:EPSG:6.6:4326, 8, true",
        "ESRI:104199, 8, true",
        "ESRI:102003, 8, false",
        "EPSG:4647, 32500000, false",
        "urn:ogc:def:crs:EPSG::32633, 8, false"
    })
    void theSystemOrElseTheNumbersTellDegrees(String system, double x, boolean geographic) throws IOException {
        String crs = system.isEmpty() ? "" : "'crs': {'type': 'name', 'properties': {'name': '" + system + "'}}, ";
        assertThat(read("{" + crs + "'type': 'Point', 'coordinates': [" + x + ", 50]}")
                        .geographic())
                .isEqualTo(geographic);
    }

    @Test
    void propertiesBecomeText() throws IOException {
        GeoJson json =
                read("{'type': 'Feature', 'id': 7, 'geometry': null, 'properties': {'well': 101.0, 'cost': null}}");
        assertThat(json.features().get(0).properties()).isEqualTo(Map.of("well", "101", "id", "7"));
    }

    @Test
    void aFaultNamesItsFeature() {
        assertThatThrownBy(
                        () -> read(
                                "{'type': 'FeatureCollection', 'features': [{}, {'geometry': {'type': 'Point', 'coordinates': ['8', 50]}}]}"))
                .hasMessageContaining("feature 2: a position needs two numbers");
    }

    private GeoJson read(String text) throws IOException {
        return GeoJson.read(Files.writeString(folder.resolve("a.geojson"), text.replace('\'', '"')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Point|[]", "Point|[NaN, NaN]", "Point|[null, null]", "MultiPoint|[]", "Polygon|[[]]"})
    void anEmptyGeometryIsNone(String type, String coordinates) throws IOException {
        assertThat(read("{'type': '" + type + "', 'coordinates': " + coordinates + "}")
                        .features())
                .containsExactly(new GeoJson.Feature(1, Map.of(), "", List.of(), List.of(), List.of()));
    }
}
