package sonde.matlab;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import sonde.arrays.Attributes;
import sonde.arrays.ByteSource;
import sonde.arrays.Dimension;
import sonde.arrays.ElementType;
import sonde.arrays.MatlabText;
import sonde.arrays.StoredArray;
import sonde.arrays.Variable;
import sonde.machine.Memory;
import sonde.matlab.Elements.Extent;
import sonde.matlab.Elements.Tag;
import sonde.text.TextFiles;

/** Lists what one of MATLAB's variables holds: an array, or the fields of a structure. */
final class MatVariables {
    private static final int CELL = 1;
    private static final int STRUCTURE = 2;
    private static final int CHARACTERS = 4;
    private static final int SPARSE = 5;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int UTF8 = 16;
    private static final int DEEPEST = 16;
    private static final int MOST_VARIABLES = 100_000;

    /** By their codes. A double whose values are whole is stored in the smallest type that holds them. */
    private static final Map<Integer, ElementType> TYPES = Map.ofEntries(
            Map.entry(1, ElementType.INT8),
            Map.entry(2, ElementType.UINT8),
            Map.entry(3, ElementType.INT16),
            Map.entry(4, ElementType.UINT16),
            Map.entry(5, ElementType.INT32),
            Map.entry(6, ElementType.UINT32),
            Map.entry(7, ElementType.FLOAT32),
            Map.entry(9, ElementType.FLOAT64),
            Map.entry(12, ElementType.INT64),
            Map.entry(13, ElementType.UINT64),
            Map.entry(17, ElementType.UINT16),
            Map.entry(18, ElementType.UINT32));

    /** The start of a matrix element. */
    private record Start(int flags, int[] shape, String name, long end) {
        int kind() {
            return flags & 0xff;
        }
    }

    private final Extent extent;
    private final Elements elements;
    private final List<Variable> found;
    private final long variableEnd;

    private MatVariables(Extent extent, Elements elements, List<Variable> found, long variableEnd) {
        this.extent = extent;
        this.elements = elements;
        this.found = found;
        this.variableEnd = variableEnd;
    }

    static void list(Extent extent, List<Variable> found) throws IOException {
        try (Elements elements = new Elements(extent)) {
            Tag tag = elements.next(extent.compressed() ? Long.MAX_VALUE : extent.length());
            MatVariables variables = new MatVariables(extent, elements, found, tag.start() + tag.length());
            Start start = variables.start(tag);
            // MATLAB keeps the insides of its objects in a variable without a name.
            if (!start.name().isEmpty()) {
                variables.add(start.name(), start, 0);
            }
        }
    }

    private Start start(Tag tag) throws IOException {
        elements.require(tag.type() == Elements.MATRIX);
        long end = tag.start() + tag.length();
        if (tag.length() == 0) {
            return new Start(0, new int[] {0, 0}, "", end);
        }
        ByteBuffer flags = elements.nextContent(end);
        elements.require(flags.limit() >= Integer.BYTES);
        int[] shape = {};
        if ((flags.getInt(0) & 0xff) != OPAQUE) {
            IntBuffer sizes = elements.nextContent(end).asIntBuffer();
            shape = new int[sizes.limit()];
            sizes.get(shape);
            elements.require(shape.length >= 2 && Arrays.stream(shape).allMatch(size -> size >= 0));
        }
        return new Start(flags.getInt(0), shape, TextFiles.decode(Elements.bytes(elements.nextContent(end))), end);
    }

    private void add(String name, Start start, int depth) throws IOException {
        elements.require(found.size() < MOST_VARIABLES);
        int kind = start.kind();
        int[] shape = start.shape();
        if (kind == STRUCTURE || kind == CELL) {
            // These are inflated merely to be listed.
            Memory.requireModestInflation(extent.file(), extent.length(), variableEnd);
        }
        Variable.Content content;
        if (kind == STRUCTURE && StoredArray.cells(shape) == 1 && depth < DEEPEST) {
            addFields(name, start, depth);
            return;
        } else if (kind >= FIRST_NUMERIC && kind <= LAST_NUMERIC) {
            content = (start.flags() & COMPLEX_FLAG) == 0 ? numbers(start) : new Variable.Unreadable("complex numbers");
        } else if (kind == CHARACTERS && shape.length == 2) {
            List<String> lines = lines(start);
            content = (Variable.Textual) () -> lines;
            shape = new int[] {lines.size()};
        } else if (kind == CELL) {
            content = cells(start);
        } else {
            content = new Variable.Unreadable(
                    switch (kind) {
                        case SPARSE -> "a sparse matrix (full() makes it dense)";
                        case STRUCTURE -> "an array of structures";
                        case OPAQUE -> "an object, such as a table or strings";
                        default -> "no array of numbers";
                    });
        }
        found.add(new Variable(name, Dimension.unnamed(shape), Attributes.NONE, content));
    }

    private void addFields(String name, Start start, int depth) throws IOException {
        ByteBuffer width = elements.nextContent(start.end());
        elements.require(width.limit() == Integer.BYTES && width.getInt(0) > 0);
        byte[] names = Elements.bytes(elements.nextContent(start.end()));
        for (long from = 0; from + width.getInt(0) <= names.length; from += width.getInt(0)) {
            String padded = TextFiles.decode(Arrays.copyOfRange(names, (int) from, (int) from + width.getInt(0)));
            Tag field = elements.next(start.end());
            add(name + "/" + padded.split("\0", -1)[0], start(field), depth + 1);
            elements.skipTo(Math.min(start.end(), field.end()));
        }
    }

    private Variable.Numeric numbers(Start start) throws IOException {
        Tag tag = elements.next(start.end());
        ElementType type = type(tag);
        elements.require(StoredArray.cells(start.shape()) * type.bytes == tag.length());
        int[] shape = StoredArray.reversed(start.shape());
        return () -> {
            if (!extent.compressed()) {
                ByteSource bytes = ByteSource.of(extent.file());
                return StoredArray.whole(type, extent.order(), shape, bytes, extent.start() + tag.start())
                        .transposed();
            }
            Memory.requireModestInflation(extent.file(), extent.length(), variableEnd);
            try (Elements again = new Elements(extent)) {
                return StoredArray.whole(type, extent.order(), shape, again.inflate(tag, variableEnd), 0)
                        .transposed();
            }
        };
    }

    private ElementType type(Tag tag) {
        elements.require(TYPES.containsKey(tag.type()));
        return requireNonNull(TYPES.get(tag.type()));
    }

    /** The rows of a matrix of characters, which is stored column by column. */
    private List<String> lines(Start start) throws IOException {
        Tag tag = elements.next(start.end());
        ByteBuffer bytes = elements.content(tag);
        int[] letters;
        if (tag.type() == UTF8) {
            letters = TextFiles.decode(Elements.bytes(bytes)).codePoints().toArray();
        } else {
            ElementType type = type(tag);
            double[] codes = new double[bytes.limit() / type.bytes];
            type.decode(bytes, 0, codes, 0, codes.length);
            letters = Arrays.stream(codes).mapToInt(code -> (int) code & 0xffff).toArray();
        }
        return MatlabText.lines(letters, start.shape()[0]);
    }

    /** A cell array is a list of names if each cell is one line of text. */
    private Variable.Content cells(Start start) throws IOException {
        List<String> texts = new ArrayList<>();
        long bytes = 0;
        while (texts.size() < StoredArray.cells(start.shape())) {
            Tag tag = elements.next(start.end());
            Start cell = start(tag);
            if (cell.kind() != CHARACTERS || cell.shape()[0] > 1) {
                return new Variable.Unreadable("a cell array");
            }
            bytes += tag.length();
            Memory.require(extent.file(), 2.0 * bytes);
            texts.add(String.join("", lines(cell)));
            elements.skipTo(Math.min(start.end(), tag.end()));
        }
        return (Variable.Textual) () -> texts;
    }
}
