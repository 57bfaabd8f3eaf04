package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.format.LocatedTable;
import sonde.api.format.TableRequest.RowKind;
import sonde.api.model.Observation;
import sonde.geojson.GeoJsonPoints;
import sonde.text.GeoJson;
import sonde.xlsx.XlsxFormat;

/** As {@link ParserFuzzTest}, for arrays, workbooks, long tables and GeoJSON. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FormatFuzzTest {
    private static final int FILES = Integer.getInteger("sonde.fuzz", 200);

    @FunctionalInterface
    private interface Trial {
        void read(byte[] content) throws IOException;
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cdf1.nc, #packed",
        "cdf5.nc, ''",
        "more/ocean.nc, ''",
        "more/incomplete.nc, #head",
        "more/contiguous.nc, #head",
        "more/indexed.nc, #head",
        "v5.mat, #head",
        "v7.mat, #head",
        "more/nested.mat, #head",
        "more/named73.mat, #head",
        "more/same.nc, #head",
        "h5py.h5, #lzf",
        "more/gaps.h5, #summed",
        "more/fortran.npy, ''",
        "more/cube.npz, #head",
        "pandas.xlsx, #heads"
    })
    void aDamagedFileEndsInAResultOrAClearError(String sample, String part) throws IOException {
        fuzz(
                Files.readAllBytes(Samples.FOLDER.resolve(sample)),
                content -> readAll(write(content) + part, RowKind.REALIZATION));
    }

    @ParameterizedTest
    @CsvSource({"more/incomplete.nc", "more/contiguous.nc", "more/indexed.nc", "cdf1.nc"})
    void soDoRecords(String sample) throws IOException {
        fuzz(
                Files.readAllBytes(Samples.FOLDER.resolve(sample)),
                content -> readAll(write(content) + "#head", RowKind.TIME));
    }

    @ParameterizedTest
    @CsvSource({"REALIZATION", "TIME", "WHOLE_FILE"})
    void soDoesALongTable(RowKind kind) throws IOException {
        String table = """
                run,date,well,x,y,head,level
                0,2020-01-01,a,1,2,3.5,4
                0,2020-01-02,b,2,2,4.5,5
                1,2020-01-01,b,2,2,5.5,6
                1,2020-01-02,a,1,2,6.5,NA
                """;
        fuzz(
                table.getBytes(StandardCharsets.UTF_8),
                content -> readAll(write(content).toString(), kind));
    }

    /** Damage to the archive seldom gets past its checksums. */
    @Test
    void soDoesASheetWithinASoundArchive() throws IOException {
        fuzz(WorkbookTest.SHEET.getBytes(StandardCharsets.UTF_8), content -> {
            Path file = write(WorkbookTest.workbook(new String(content, StandardCharsets.ISO_8859_1)));
            new XlsxFormat().read(file, "A", (cells, row) -> assertThat(cells).doesNotContainNull());
        });
    }

    @Test
    void soDoesGeoJson() throws IOException {
        String points = """
                {"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:4326"}}, "features": [
                {"id": 1, "properties": {"name": "a", "cost": 1.5}, "geometry": {"type": "Point", "coordinates": [1, 2]}},
                {"geometry": {"type": "GeometryCollection", "geometries": [{"type": "MultiPoint", "coordinates": [[3, 4]]}]}}]}""";
        fuzz(
                points.getBytes(StandardCharsets.UTF_8),
                content -> new GeoJsonPoints()
                        .read(
                                write(content),
                                "",
                                (cells, row) -> assertThat(cells).doesNotContainNull()));
        String area =
                "{\"type\": \"MultiPolygon\", \"coordinates\": [[[[0, 0], [4, 0], [0, 4]], [[1, 1], [2, 1], [1, 2]]]]}";
        fuzz(
                area.getBytes(StandardCharsets.UTF_8),
                content -> assertThat(GeoJson.read(write(content)).features().stream()
                                .flatMap(feature -> feature.polygons().stream())
                                .flatMap(polygon -> polygon.rings().stream()))
                        .allMatch(ring -> ring.size() > 2
                                && ring.stream().allMatch(at -> Double.isFinite(at.x()) && Double.isFinite(at.y()))));
    }

    private Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("input"), content);
    }

    private static void readAll(String path, RowKind kind) {
        LocatedTable table = new Samples().read(path, kind, "");
        assertThat(table.numbers().values().toArray().length).isPositive();
        assertThat(table.columns().stream().map(Observation::name).allMatch(name -> !name.isEmpty()))
                .isTrue();
    }

    private void fuzz(byte[] sound, Trial trial) throws IOException {
        trial.read(sound);
        for (int seed = 0; seed < FILES; seed++) {
            try {
                trial.read(seed % 2 == 0 ? new Mutator(seed).mutate(sound) : withBytesChanged(sound, new Random(seed)));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .contains(folder.toString())
                        .doesNotContain("Exception")
                        .hasSizeLessThan(1500);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    /** A binary file whose parts have moved fails at once, so this damage leaves them in place. */
    private static byte[] withBytesChanged(byte[] sound, Random random) {
        byte[] changed = sound.clone();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            changed[random.nextInt(changed.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(8) : random.nextInt(256));
        }
        return changed;
    }
}
