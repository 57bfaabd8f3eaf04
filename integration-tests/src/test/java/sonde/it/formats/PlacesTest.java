package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.it.Finished;
import sonde.it.Folders;

/** Places that come without names, and the areas of a grid's cells. */
class PlacesTest {
    private static final String RECORDS = " --snapshots a.csv --plain ";

    @TempDir
    Path folder;

    private Case study;

    @BeforeEach
    void writeRecords() throws IOException {
        study = new Case(folder);
        Files.copy(Folders.checkout("examples/winds/1982-1988.nc"), folder.resolve("winds.nc"));
        globe("a.csv", 2000, 0);
    }

    /** Independent cells of 60 by 30 degrees, which vary most at the poles. */
    private void globe(String file, int year, double shift) throws IOException {
        Random random = new Random(year);
        List<String> lines = new ArrayList<>(List.of("time,station,lon,lat,u"));
        for (int t = 0; t < 300; t++) {
            for (int lat = -90; lat <= 90; lat += 30) {
                for (int lon = 0; lon < 360; lon += 60) {
                    double east = lon + (lon > 180 ? -360 * Math.signum(shift) : 0) + shift;
                    double size = Math.abs(lat) == 90 ? 2 : 1;
                    lines.add(LocalDate.of(year, 1, 1).plusDays(t) + ",lat" + lat + "_lon"
                            + (shift == 0 ? "" + lon : east) + "," + east + "," + lat + ","
                            + size * random.nextGaussian());
                }
            }
        }
        Files.write(folder.resolve(file), lines);
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }

    @Test
    void cellsCountByTheirAreas() {
        assertThat(study.run("design --sensors 1" + RECORDS.stripTrailing())
                        .succeeded()
                        .err())
                .contains("--scale area");
        assertThat(study.column("design.csv", "sensor").get(0)).matches("lat-?90_.*");
        assertThat(study.run("design" + RECORDS + "--sensors 1 --scale area")
                        .succeeded()
                        .err())
                .doesNotContain("--scale area");
        assertThat(study.column("design.csv", "sensor").get(0)).matches("lat-?3?0_.*");
    }

    @Test
    void candidatesMeanTheNearestColumns() throws IOException {
        write("c.csv", "name,latitude,longitude,cost\nBuoy,1,-170,2\nShip,-5,150,3\n");
        Finished run = study.run("design --snapshots winds.nc --plain --sensors 2 --candidates c.csv")
                .succeeded();
        // A degree of latitude.
        assertThat(run.err())
                .contains("'Buoy' is 'lat0_lon190' (111 km away)", "'Ship' is 'lat-5_lon150' (the same place)")
                .doesNotContain("Warning");
        assertThat(study.column("design.csv", "sensor")).containsExactlyInAnyOrder("Buoy", "Ship");
        write("c.csv", "lon,lat\n10,50\n150,-5\n151,-5\n");
        assertThat(study.run("design --snapshots winds.nc --plain --sensors 1 --candidates c.csv")
                        .succeeded()
                        .err())
                .contains("far from every column: line 2", "count as one: line 4");
    }

    @Test
    void aSlipInANameIsNoPlace() throws IOException {
        write("c.csv", "name,lon,lat\nlat0_lon60,60,0\nlat0_lon12,120,0\n");
        study.run("design" + RECORDS + "--sensors 1 --candidates c.csv").failed(2, "'lat0_lon12' matches no");
        write("c.csv", "name,lon,lat\nA,60,0\nB,120,0\nTotal,180,0\n");
        study.run("design" + RECORDS + "--sensors 1 --candidates c.csv").failed(2, "'Total' matches no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"design --sensors 1 --existing ", "evaluate --design "})
    void sensorsMayBeAFileOfPlaces(String command) throws IOException {
        study.run(command + "lat30_lon300,lat0_lon60" + RECORDS.stripTrailing()).succeeded();
        List<String> sensors = study.column("design.csv", "sensor");
        write("s.csv", "lon,lat\n-58,31\n61,-2\n");
        study.run(command + "s.csv" + RECORDS.stripTrailing()).succeeded();
        assertThat(study.column("design.csv", "sensor")).isEqualTo(sensors);
    }

    @Test
    void soMayMeasurements() throws IOException {
        write("d.csv", "observation,value\nlat30_lon300,1.5\nlat0_lon60,-2\n");
        study.run("infer" + RECORDS + "--data d.csv").succeeded();
        List<String> means = study.column("posterior.csv", "mean");
        write("d.csv", "lon,lat,value\n-58,31,1.5\n61,-2,-2\n");
        study.run("infer" + RECORDS + "--data d.csv").succeeded();
        assertThat(study.column("posterior.csv", "mean")).isEqualTo(means);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design --sensors 2 --test-snapshots",
                "design --sensors 2 --snapshots",
                "infer --design lat30_lon300,lat0_lon60 --data"
            })
    void roundingAndTheStartOfLongitudesChangeNothing(String command) throws IOException {
        List<Object> results = new ArrayList<>();
        for (double shift : new double[] {0, 1e-5}) {
            globe("b.csv", 2001, shift);
            Finished run =
                    study.run(command.replaceFirst(" ", RECORDS) + " b.csv").succeeded();
            assertThat(run.err()).doesNotContain("Warning");
            results.add(
                    command.startsWith("infer")
                            ? Files.readString(folder.resolve("sonde-out/estimates.csv"))
                            : run.out());
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void twoWellsAtOnePlaceStayTwo() throws IOException {
        for (String well : List.of("deep", "shallow")) {
            List<String> values = Case.noise(List.of("head"), 30);
            Files.write(
                    folder.resolve(well + ".csv"),
                    IntStream.range(0, values.size())
                            .mapToObj(i -> (i == 0 ? "date,well,x,y," : LocalDate.of(2000, 1, i) + "," + well + ",5,5,")
                                    + values.get(i)
                                    + (i == 0
                                            ? ""
                                            : "\n" + LocalDate.of(2000, 1, i) + ",by-" + well + ",9,9," + i * i % 7))
                            .toList());
        }
        study.run("design --snapshots deep.csv --snapshots shallow.csv --plain --sensors 1")
                .succeeded();
        assertThat(study.column("posterior.csv", "parameter")).contains("deep", "shallow");
    }
}
