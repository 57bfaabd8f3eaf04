package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;

class OtherFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "504152311504 | a Parquet file | observations=pandas.read_parquet(",
                "475249420000000200000000000000b3 | a GRIB file | observations=xarray.open_dataset(",
                "4752494200396e01 | a GRIB file | engine=\"cfgrib\"",
                "010d0d0a3030300d0d0a47524942ffff0002 | a GRIB file | cfgrib",
                "0000270a0000000000000000000000000000000000000000 | a shapefile | candidates=geopandas.read_file(",
                "504b0304140000007a6172722e6a736f6e | a Zarr store | observations=xarray.open_zarr(",
                "504b03041400000077656c6c732e637067 | a zipped shapefile | geopandas.read_file("
            })
    void aFileIsRefusedByItsNameWithItsLineOfPython(String head, String name, String python) throws IOException {
        Path file = Files.write(folder.resolve("input"), HexFormat.of().parseHex(head));
        assertThatThrownBy(() -> TextFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(" is " + name + ",", python);
    }

    @Test
    void soAreAGeoPackageAndAZarrFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("input"), "SQLite format 3" + "\0".repeat(53) + "GPKG");
        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContainingAll("a GeoPackage", "geopandas.read_file(");
        Files.writeString(folder.resolve(".zgroup"), "{}");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContainingAll("a Zarr store", "xarray.open_zarr(");
    }

    @Test
    void aTableMayStartWithTheSameLetters() throws IOException {
        for (String text : List.of("PAR1,PAR2\n1,2\n", "PAR1\tPAR2\n", "GRIB,CDF\n1,2\n")) {
            assertThat(TextFiles.read(Files.writeString(folder.resolve("input"), text)))
                    .isEqualTo(text);
        }
    }

    @Test
    void aZeroInTextIsFound() throws IOException {
        Path file = Files.writeString(folder.resolve("case.pst"), "pcf\r\n* control data\r\n\0restart estimation\r\n");
        assertThatThrownBy(() -> TextFiles.read(file))
                .hasMessageContaining("line 3: there is a NUL byte")
                .hasMessageNotContaining("CSV");
    }
}
