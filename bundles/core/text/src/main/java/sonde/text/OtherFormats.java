package sonde.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import sonde.api.InputException;

/** Files that are mistaken for text: what each is, and how its content gets in. */
public final class OtherFormats {
    /** What the refusal of a file says if another reader may take it. */
    public static final String NOT_TEXT = " is not plain text but ";

    private static final String AS_CSV = " Save the table as CSV.";
    private static final List<String> ZARR_FILES = List.of("zarr.json", ".zgroup", ".zarray", ".zmetadata");

    /** Fewer could be the bytes of numbers. */
    private static final int FEWEST_LETTERS = 8;

    /**
     * @param start of the file's bytes, as ISO 8859-1
     * @param python how Python reads it, with %s for its path; empty if {@code what} gives other advice
     */
    private record Kind(Pattern start, String what, String python) {
        Kind(String start, String what, String python) {
            this(Pattern.compile(start, Pattern.DOTALL), what, python);
        }

        InputException refusal(Path file) {
            if (python.isEmpty()) {
                return new InputException(file + NOT_TEXT + what);
            }
            String call = python.replace("%s", Json.write(file.toString()).strip());
            String expression = call.substring(call.indexOf('=') + 1);
            return new InputException(file + " is " + what
                    + ", which Sonde does not read. Pass it in from Python, under the name of its option and with your others: sonde.design("
                    + call + ")."
                    + (expression.startsWith("geopandas")
                            ? " Or save it as GeoJSON: " + expression + ".to_file(\"layer.geojson\")."
                            : ""));
        }
    }

    private static final String LAYER = "candidates=geopandas.read_file(%s)";
    private static final Kind ZARR = new Kind(
            "PK\3\4.*(?:zarr\\.json|\\.z(?:group|array|attrs|metadata))",
            "a Zarr store",
            "observations=xarray.open_zarr(%s)");

    /** The first that matches counts. */
    private static final List<Kind> KINDS = List.of(
            new Kind("PAR1[\\x00-\\x08\\x15\\x19]", "a Parquet file", "observations=pandas.read_parquet(%s)"),
            new Kind("ARROW1\0\0", "a Feather file", "observations=pandas.read_feather(%s)"),
            // A bulletin's heading may come first.
            new Kind(
                    ".{0,100}GRIB[\\x00-\\x08\\xff]..[\1\2]|GRIB...\1",
                    "a GRIB file",
                    "observations=xarray.open_dataset(%s, engine=\"cfgrib\")"),
            new Kind("\0\0\\x27\\x0a\0{20}", "a shapefile", LAYER),
            new Kind(
                    "[\3\\x83\\x8b].[\\x01-\\x0c][\\x01-\\x1f].{8}\0\0",
                    "a shapefile's table of attributes (dBASE)", LAYER),
            new Kind("SQLite format 3\0.{52}GP(?:KG|1\\d)", "a GeoPackage", LAYER),
            new Kind("SQLite format 3\0", "an SQLite database." + AS_CSV, ""),
            ZARR,
            new Kind("PK\3\4.*\\.(?i:shp|shx|dbf|cpg|prj)", "a zipped shapefile", LAYER),
            new Kind(
                    "PK\3\4",
                    "a zip archive, such as an OpenDocument workbook, or an Excel (.xlsx) one, which needs the xlsx bundle."
                            + AS_CSV,
                    ""),
            new Kind(
                    "\\xd0\\xcf\\x11\\xe0",
                    "an Excel workbook that is old (.xls) or has a password. Save it as .xlsx or CSV.",
                    ""),
            new Kind(
                    "\\x89HDF",
                    "an HDF5 or NetCDF file, which the hdf5 bundle reads as a table of numbers only." + AS_CSV,
                    ""),
            new Kind(
                    "CDF[\1\2\5]",
                    "a NetCDF file, which the netcdf3 bundle reads as a table of numbers only." + AS_CSV,
                    ""),
            new Kind(
                    "\\x93NUM",
                    "a NumPy array, which only the numpy bundle reads, and only as an uncompressed ensemble.",
                    ""),
            new Kind(
                    "MATLAB 5\\.0 MAT-",
                    "a MATLAB file, which the matlab bundle reads as a table of numbers only. Save the table with writematrix.",
                    ""),
            new Kind("\\x80[\4\5]\\x95", "a Python pickle, which Sonde never opens." + AS_CSV, ""),
            new Kind("%PDF-", "a PDF document." + AS_CSV, ""),
            new Kind("\\{\\\\rtf", "rich text (RTF). Save it as plain text.", ""));

    private OtherFormats() {}

    /** Throws if the file that starts so is of a known kind. */
    public static void refuse(Path file, byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        for (Kind kind : KINDS) {
            if (kind.start().matcher(start).lookingAt()) {
                throw kind.refusal(file);
            }
        }
    }

    /** Throws if the folder is itself a file of another program's. */
    public static void refuseFolder(Path folder) {
        if (ZARR_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile)) {
            throw ZARR.refusal(folder);
        }
    }

    /** The error for a file of no known kind that starts so, with a zero among the bytes. */
    static InputException notText(Path file, byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        String before = start.substring(0, start.indexOf('\0'));
        String rest = start.replace("\0", "");
        if (rest.length() >= FEWEST_LETTERS && rest.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))) {
            return TextFiles.invalid(
                    file,
                    (before + ".").lines().count(),
                    "there is a NUL byte, which text never has. Remove it in an editor, or copy the file again");
        }
        return new InputException(
                file
                        + " is not text, nor a binary form that is known here. Check that it is the right file; 'sonde list' shows the formats.");
    }
}
