package sonde.tsunami.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import sonde.api.InputException;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.TextFiles;

/** Reads a grid file. It trusts no header: memory is taken as values arrive, and their number must be the one claimed. */
final class GridReader {
    private static final int TITLE_LINES = 50;
    private static final int HEADER_WORDS = 8;

    /** The array is copied as it grows, and a line of words takes room too. */
    private static final long MOST_VALUES =
            Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 32);

    private static final int MOST_WORDS = (int) (MOST_VALUES / 8);

    private static final String COMMAS =
            " Commas separate values here, since the header has no decimal comma; write 1839.5, not 1,839.5 or 1839,5.";

    private final Path file;
    private final GridLines lines;

    private GridReader(Path file, GridLines lines) {
        this.file = file;
        this.lines = lines;
    }

    static Grid read(Path file) {
        String name = Names.key(file.toString());
        if (name.matches("(?s).*\\.(nc|nc4|cdf|tif|tiff)")) {
            throw new InputException(file + " is not a text grid. Convert it: gdal_translate -of AAIGrid IN OUT.asc");
        }
        try (BufferedReader text = TextFiles.reader(file)) {
            GridReader reader = new GridReader(file, new GridLines(text));
            GridHeader header = reader.header();
            Mesh mesh = header.mesh();
            return new Grid(mesh, fromSouth(reader.values(mesh, header.noData()), mesh));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Leaves the first line of values as the current one. */
    private GridHeader header() throws IOException {
        GridHeader header = new GridHeader(file);
        for (int seen = 0; seen < TITLE_LINES && lines.next(); seen++) {
            lines.learnDecimalMark();
            List<String> words = lines.words(HEADER_WORDS);
            if (header.accept(words, lines.number())) {
                continue;
            }
            if (!header.isEmpty()) {
                words.stream().limit(2).forEach(this::requireNoLabel);
                break;
            }
        }
        return header;
    }

    private void requireNoLabel(String word) {
        if (Character.isLetter(word.charAt(0)) && Numbers.parse(word).isEmpty() && !isHole(word)) {
            throw TextFiles.invalid(
                    file,
                    lines.number(),
                    Names.quoted(word) + " is neither a number nor a label of the header. The labels are ncols, nrows,"
                            + " xllcorner (or xllcenter or xlower), yllcorner, cellsize and nodata_value");
        }
    }

    private double[] values(Mesh mesh, double noData) throws IOException {
        int size = claimedSize(mesh);
        double[] values = new double[0];
        int count = 0;
        int linesOfOtherWidth = 0;
        boolean commas = false;
        do {
            List<String> words = lines.words(MOST_WORDS);
            commas |= lines.hasSeparatingComma();
            if (lines.hasStrayPoint()) {
                throw TextFiles.invalid(
                        file,
                        lines.number(),
                        "the header has decimal commas, but this line has a point. Use one of the two");
            }
            if (words.size() == MOST_WORDS) {
                throw TextFiles.invalid(file, lines.number(), "the line has too many values. Write a row a line");
            }
            if (words.size() > size - count) {
                throw miscount(mesh, "line " + lines.number() + " goes beyond them", commas ? COMMAS : "");
            }
            if (count + words.size() > values.length) {
                values = Arrays.copyOf(values, (int) Math.min(size, 2L * (count + words.size())));
            }
            for (int i = 0; i < words.size(); i++) {
                double value = number(words.get(i), i);
                values[count++] = value == noData ? Double.NaN : value;
            }
            linesOfOtherWidth += words.size() == mesh.rows() ? 0 : 1;
        } while (lines.next());
        if (count < size) {
            throw miscount(mesh, "the file ends after " + count, " It may be truncated, or have empty cells.");
        }
        if (linesOfOtherWidth == 0 && mesh.rows() > 1 && mesh.columns() % mesh.rows() != 0) {
            throw miscount(mesh, "the file has " + mesh.columns() + " lines of " + mesh.rows(), " Are they swapped?");
        }
        return values;
    }

    private int claimedSize(Mesh mesh) {
        long size = (long) mesh.columns() * mesh.rows();
        if (size > MOST_VALUES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the header claims %,d x %,d values, and %,d fit in memory. If the header is right, crop the"
                            + " grid, or grant more with SONDE_JAVA_OPTS=-Xmx...",
                    file,
                    mesh.columns(),
                    mesh.rows(),
                    MOST_VALUES));
        }
        return (int) size;
    }

    private double number(String word, int index) {
        return Numbers.parse(word).orElseGet(() -> {
            if (isHole(word)) {
                return Double.NaN;
            }
            throw TextFiles.invalid(
                    file, lines.number(), "value " + (index + 1) + " must be a number, but is " + Names.quoted(word));
        });
    }

    /** What R and GRASS write for no value. */
    private static boolean isHole(String word) {
        return word.equals("NA") || word.equals("*");
    }

    private InputException miscount(Mesh mesh, String finding, String hint) {
        return new InputException(file + ": the header promises " + mesh.rows() + " rows of " + mesh.columns()
                + " values, " + mesh.size() + " in all, but " + finding + ". Check ncols and nrows." + hint);
    }

    /** Turns the rows, which files list from the north. */
    private static double[] fromSouth(double[] values, Mesh mesh) {
        double[] spare = new double[mesh.columns()];
        for (int row = 0; row < mesh.rows() / 2; row++) {
            int here = mesh.cell(row, 0);
            int there = mesh.cell(mesh.rows() - 1 - row, 0);
            System.arraycopy(values, here, spare, 0, spare.length);
            System.arraycopy(values, there, values, here, spare.length);
            System.arraycopy(spare, 0, values, there, spare.length);
        }
        return values;
    }
}
