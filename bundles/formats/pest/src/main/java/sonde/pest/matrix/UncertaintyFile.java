package sonde.pest.matrix;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.format.Covariance;
import sonde.api.format.NumericTable;
import sonde.machine.Memory;
import sonde.pest.syntax.PestLine;
import sonde.pest.syntax.PestPaths;
import sonde.text.Names;
import sonde.text.TextFiles;

/** A {@code .unc} file: blocks of standard deviations, and blocks that name a matrix. */
public final class UncertaintyFile {
    private static final Pattern START =
            Pattern.compile("(?im)^\\h*+start\\h++(?:standard_deviation|covariance_matrix|pest_control_file)");
    private static final Pattern COMMENT = Pattern.compile("(?:^|[\\s\\h])#.*+|(?<=[\\d\"'])#\\h.*+");
    private static final String DEVIATIONS = "standard_deviation";
    private static final String MATRIX = "covariance_matrix";
    private static final List<String> MATRIX_KEYS =
            List.of("file", "variance_multiplier", "parameter_list_file", "first_parameter", "last_parameter");
    private static final int BYTES_A_BLOCK = 250;

    private final Path file;
    private final List<String> order;
    private final Consumer<Path> opened;
    private final List<Covariance.Block> blocks = new ArrayList<>();

    /** The line that started the open block, and the lines in it. */
    private @Nullable PestLine start;

    private final List<PestLine> body = new ArrayList<>();

    private UncertaintyFile(Path file, List<String> order, Consumer<Path> opened) {
        this.file = file;
        this.order = order;
        this.opened = opened;
    }

    public static boolean recognizes(Path file) {
        String text = TextFiles.start(file);
        return START.matcher(text).find()
                || (text.strip().startsWith("#") && Names.key(file.toString()).endsWith(".unc"));
    }

    /**
     * Reads the file and the matrices that it names.
     *
     * @param order the control file's names, in which {@code first_parameter} is looked up; none without one
     * @param opened hears of each other file that is read
     */
    public static Covariance read(Path file, List<String> order, Consumer<Path> opened) {
        UncertaintyFile reader = new UncertaintyFile(file, order, opened);
        PestLine.forEach(file, reader::accept);
        if (reader.start != null) {
            throw reader.start.invalid("this block has no END. The file may be truncated");
        }
        if (reader.blocks.isEmpty()) {
            throw new InputException(file + " gives no standard deviation and no matrix. Check that it is whole.");
        }
        return CovarianceFiles.unique(file, reader.blocks);
    }

    private void accept(PestLine raw) {
        PestLine line = raw.with(COMMENT.matcher(raw.text()).replaceFirst(""));
        List<String> words = line.words().stream().map(Names::key).toList();
        if (words.isEmpty()) {
            return;
        }
        if (words.size() != 2) {
            throw line.invalid("each line needs two words, a name and its value, and this has " + words.size()
                    + ". Put a file's name in quotes if it has spaces");
        }
        boolean namesBlock = words.get(1).equals(DEVIATIONS) || words.get(1).equals(MATRIX);
        if (start == null) {
            if (!words.get(0).equals("start") || !namesBlock) {
                throw line.invalid("a block starts with START STANDARD_DEVIATION or START COVARIANCE_MATRIX, not "
                        + Names.quoted(line.text().strip()));
            }
            start = line;
        } else if (!namesBlock) {
            Memory.require(file, (double) BYTES_A_BLOCK * (blocks.size() + body.size()));
            body.add(line);
        } else if (words.get(0).equals("end")
                && words.get(1).equals(Names.key(start.words().get(1)))) {
            blocks.addAll(words.get(1).equals(MATRIX) ? matrix(start) : deviations());
            body.clear();
            start = null;
        } else {
            throw line.invalid("the block that starts on line " + start.number() + " must END first");
        }
    }

    private List<Covariance.Block> deviations() {
        List<Covariance.Block> found = new ArrayList<>();
        double multiplier = 1;
        for (PestLine line : body) {
            String name = Names.key(line.words().get(0));
            if (!name.equals("std_multiplier")) {
                double sd = notNegative(line, "the standard deviation of " + Names.quoted(name));
                found.add(Covariance.Block.of(name, multiplier * sd, file.toString()));
            } else if (found.isEmpty()) {
                multiplier = notNegative(line, name);
            } else {
                throw line.invalid("std_multiplier must be the first line of its block");
            }
        }
        return found;
    }

    private static double notNegative(PestLine line, String meaning) {
        double value = line.finite(line.words().get(1), meaning);
        if (value < 0) {
            throw line.invalid(meaning + " must not be negative");
        }
        return value;
    }

    private List<Covariance.Block> matrix(PestLine first) {
        Map<String, PestLine> keys = new HashMap<>();
        for (PestLine line : body) {
            String key = Names.key(line.words().get(0));
            if (!MATRIX_KEYS.contains(key) || keys.put(key, line) != null) {
                throw line.invalid(Names.quoted(key) + " is unknown or repeated. A COVARIANCE_MATRIX block takes, once"
                        + " each: " + String.join(", ", MATRIX_KEYS));
            }
        }
        PestLine source = keys.get("file");
        if (source == null) {
            throw first.invalid("this block names no file");
        }
        PestLine multiplier = keys.get("variance_multiplier");
        double factor = multiplier == null ? 1 : notNegative(multiplier, "variance_multiplier");
        List<String> names = listed(first, keys);
        Path matrix = open(source);
        NumericTable table = CovarianceFiles.matrix(matrix);
        if (names.isEmpty() && table.columnNames().isEmpty()) {
            throw source.invalid("the matrix does not name its rows. Add a parameter_list_file to this block");
        }
        return CovarianceFiles.blocks(matrix, table, names, factor);
    }

    /** The names that the block gives to its matrix's rows, if any. */
    private List<String> listed(PestLine block, Map<String, PestLine> keys) {
        PestLine list = keys.get("parameter_list_file");
        PestLine first = keys.get("first_parameter");
        PestLine last = keys.get("last_parameter");
        if (first == null && last == null) {
            List<String> names = new ArrayList<>();
            if (list != null) {
                PestLine.forEach(
                        open(list),
                        line -> line.words().stream()
                                .limit(1)
                                .filter(name -> !name.startsWith("#"))
                                .forEach(names::add));
            }
            return names;
        }
        if (first == null || last == null || list != null) {
            throw block.invalid("give either both first_parameter and last_parameter, or a parameter_list_file");
        }
        if (order.isEmpty()) {
            throw first.invalid("first_parameter counts in a control file's order. Name this file there, with"
                    + " ++parcov, or give a parameter_list_file");
        }
        if (position(last) < position(first)) {
            throw last.invalid("last_parameter comes before first_parameter in the control file");
        }
        return order.subList(position(first), position(last) + 1);
    }

    private int position(PestLine line) {
        int position = order.indexOf(Names.key(line.words().get(1)));
        if (position < 0) {
            throw line.invalid(Names.quoted(line.words().get(1)) + " is not in the control file");
        }
        return position;
    }

    /** PEST takes a path from the folder that it runs in, which is often the one above this file's. */
    private Path open(PestLine line) {
        String name = line.words().get(1);
        Path folder = PestPaths.folderOf(file);
        Path fromAbove = line.path(PestPaths.folderOf(folder), name);
        boolean leadsBack = fromAbove.startsWith(folder) && Files.isRegularFile(fromAbove);
        Path found = leadsBack && !Files.exists(line.path(folder, name)) ? fromAbove : line.existing(name, "file");
        opened.accept(found);
        return found;
    }
}
