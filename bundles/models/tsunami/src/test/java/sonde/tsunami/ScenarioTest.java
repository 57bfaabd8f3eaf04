package sonde.tsunami;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Backdrop;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.text.table.TextTable;
import sonde.tsunami.fault.FaultFile;
import sonde.tsunami.fault.Patch;
import sonde.tsunami.grid.Bathymetry;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.ocean.Gauge;

class ScenarioTest {
    private static final Path BATHYMETRY = Fixtures.example("etopo5-japan-trench.asc");
    private static final Settings WHOLE_FILE = Settings.EMPTY
            .with("bathymetry", BATHYMETRY.toString())
            .with("fault", Fixtures.example("fault.csv").toString());
    private static final Settings EXAMPLE =
            WHOLE_FILE.with("longitudes", "142", "145.6").with("latitudes", "36.4", "39.4");

    @TempDir
    Path folder;

    private Settings with(Settings settings, String key, String content) {
        return settings.with(
                key, Fixtures.write(folder.resolve(key + ".txt"), content).toString());
    }

    private static void assertRefused(Settings settings, String... words) {
        assertThatThrownBy(() -> Scenario.read(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void describesThePapersProblem() {
        ModelDescription description = Scenario.read(EXAMPLE).description();
        assertThat(description.parameters())
                .extracting(Parameter::name)
                .hasSize(88)
                .startsWith("slip_1")
                .containsSequence("slip_44", "rake_1");
        assertThat(description.observations())
                .extracting(Observation::name)
                .hasSize(214 * 9)
                .startsWith("g1_t5", "g1_t35")
                .endsWith("g214_t245");
        Backdrop backdrop = description.backdrop().orElseThrow();
        assertThat(List.of(backdrop.cells().columns(), backdrop.cells().rows())).containsExactly(108, 90);
        assertThat(backdrop.outlines()).hasSize(44);
    }

    @Test
    void laysGaugesByDepthWithMoreNoiseNearTheFault() {
        Scenario scenario = Scenario.read(EXAMPLE.with("gauge-count", "60").with("gauge-depths", "2000,5000"));
        Bathymetry bathymetry = Bathymetry.read(BATHYMETRY);
        assertThat(scenario.gauges()).hasSize(60).extracting(Gauge::noise).containsOnly(0.08, 0.005);
        for (Gauge gauge : scenario.gauges()) {
            assertThat(bathymetry.at(gauge.place())).isBetween(-5000.0, -2000.0);
            boolean near = scenario.patches().stream()
                    .map(Patch::centroid)
                    .anyMatch(c -> Math.hypot(
                                    (c.x() - gauge.place().x())
                                            * Earth.cos((c.y() + gauge.place().y()) / 2),
                                    c.y() - gauge.place().y())
                            < 40 / 111.134);
            assertThat(gauge.noise()).isEqualTo(near ? 0.08 : 0.005);
        }
    }

    @Test
    void gaugesDoNotMoveWithTheCellSize() {
        assertThat(Scenario.read(EXAMPLE.with("cell-arcsec", "60")).gauges())
                .isEqualTo(Scenario.read(EXAMPLE).gauges());
    }

    @Test
    void readsGaugesWithTheirOwnNoiseAndOtherColumns() {
        Settings settings =
                with(EXAMPLE, "gauges", "gauge,Lon Deg,Lat,depth,noise\n7.0,143.1,38,1,\nDART 2,-215,37,1,0.02\n");
        List<Observation> observations =
                Scenario.read(settings.with("times", "2.5", "60")).description().observations();
        assertThat(observations)
                .extracting(o -> o.name() + " " + o.noise().orElseThrow() + " "
                        + o.place().x())
                .containsExactly(
                        "7_t2.5 0.08 143.1", "7_t60 0.08 143.1", "DART 2_t2.5 0.02 145.0", "DART 2_t60 0.02 145.0");
    }

    @Test
    void takesAnotherCoastAcrossTheDateLineWithTwoFilesAlone() {
        String sea = "ncols 3\nnrows 2\nxlower 179\nylower -21\ncellsize 1\n50 -2000 -5000\n50 -2000 -5000\n";
        Scenario scenario = Scenario.read(with(
                with(Settings.EMPTY, "bathymetry", sea),
                "fault",
                Fixtures.FAULT_HEADER + "Tonga,-179.5,-20.5,5,40,20,200,90\n"));
        assertThat(scenario.basin().mesh().extent()).isEqualTo("179E 21S to 181E 20S");
        assertThat(scenario.gauges()).hasSize(214);
        assertThat(scenario.description().parameters().get(0).place().x()).isCloseTo(180.5, within(1e-9));
    }

    @Test
    void patchesHaveTheCentroidsThatGeoClawGivesThem() {
        Path file = Fixtures.shared("data/japan-trench/patches44.csv");
        List<Patch> patches = FaultFile.read(Fixtures.example("fault.csv"));
        for (TextTable.Row row : TextTable.read(file, List.of("id")).rows()) {
            Patch patch = patches.get((int) row.number("id") - 1);
            Point centroid = new Point(row.number("lon_centroid_deg"), row.number("lat_centroid_deg"));
            assertThat(Earth.distance(patch.centroid(), centroid)).isLessThan(150);
            assertThat(patch.centroidDepth()).isCloseTo(1000 * row.number("depth_centroid_km"), within(5.0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "b,141.2,39.5,   | line 3: gauge 'b' at 141.2E 39.5N is on land",
                "b,150,38,       | line 3: gauge 'b' at 150E 38N is outside the domain, 141E 35.5N to 147E 40.5N",
                "b,38,143,       | line 3, column 'lat_deg': must be from -90 to 90",
                "A,144,38,       | 'A' is also on line 2",
                ",144,38,        | a name is needed",
                "b,144,38,0      | the noise of 'b' must be positive"
            })
    void namesABadGauge(String row, String complaint) {
        assertRefused(
                with(WHOLE_FILE, "gauges", "gauge,lon_deg,lat_deg,noise\na,144,38,\n" + row), "gauges.txt", complaint);
    }

    @Test
    void doesNotIgnoreAMisspeltNoiseColumn() {
        assertRefused(
                with(EXAMPLE, "gauges", "gauge,lon,lat,noise_m\na,143,38,1\n"), "'noise_m' but none called 'noise'");
    }

    @Test
    void explainsAGaugeAtSeaWhoseCellIsLand() {
        assertRefused(
                with(EXAMPLE, "gauges", "gauge,lon,lat\na,142.3,38\n").with("min-depth", "2000"), "counts as land");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,143,38,-1,25,25,193,14     | line 2, column 'depth_top_km'",
                "1,143,38,0,25000,25,193,14   | column 'length_km'",
                "1,143,38,0,25,0,193,14       | column 'width_km'",
                "1,143,38,0,25,25,14,193      | column 'dip_deg'",
                "1,143,38,0,25,25,,14         | column 'strike_deg'",
                "1,-72,-35,0,25,25,193,14     | the first is at 72W 35S",
                "\"\"                         | no rows"
            })
    void namesABadPatch(String row, String complaint) {
        assertRefused(with(EXAMPLE, "fault", Fixtures.FAULT_HEADER + row), "fault.txt", complaint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cell-arcsec  | 0           | positive",
                "cell-arcsec  | 0.001       | need a heap of",
                "cell-arcsec  | 36000       | fewer than two cells",
                "longitudes   | 140,145     | covers only",
                "longitudes   | 170,-170    | date line",
                "latitudes    | 38          | two numbers",
                "latitudes    | 36,NaN      | two numbers",
                "times        | 35,5        | rising",
                "times        | 1e12        | time steps",
                "gauge-depths | 9000,10000  | too little",
                "gauge-count  | 0           | from 1",
                "far-noise    | 0           | positive",
                "mean-seconds | -1          | from 0"
            })
    void namesABadSetting(String key, String value, String complaint) {
        assertRefused(EXAMPLE.with(key, value), "'" + key + "'", complaint);
    }

    @Test
    void explainsDepthsThatArePositive() {
        String depths = "ncols 2\nnrows 2\nxlower 140\nylower 35\ncellsize 7\n4000 5000\n4000 5000\n";
        assertRefused(with(EXAMPLE, "bathymetry", depths), "negative at sea");
    }
}
