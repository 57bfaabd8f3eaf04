package sonde.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.arrays.Attributes;
import sonde.arrays.ByteSource;
import sonde.arrays.Dimension;
import sonde.arrays.ElementType;
import sonde.arrays.NetCdf;
import sonde.arrays.Scratch;
import sonde.arrays.StoredArray;
import sonde.arrays.Variable;
import sonde.machine.Memory;
import sonde.text.Names;

/** What one data set holds, and where its bytes lie. */
record DatasetContent(Path file, HdfFile hdf, Dataset dataset, String name) {
    private static final String FILL = "_FillValue";

    Variable variable(List<Dimension> dimensions) {
        DataType type = dataset.getDataType();
        Map<String, Object> attributes = attributes();
        if (type instanceof StringData) {
            // NetCDF's characters are texts of one byte, with a last dimension for their number.
            int rank = dimensions.size();
            boolean characters = type.getSize() == 1 && rank > 1;
            int width = characters ? DimensionScales.shape(dataset)[rank - 1] : type.getSize();
            Variable.Textual texts = () -> bytes().toTexts(file, width);
            return new Variable(
                    name, dimensions.subList(0, characters ? rank - 1 : rank), new Attributes(attributes), texts);
        }
        if (type instanceof VariableLength variable && variable.isVariableLengthString()) {
            Variable.Textual texts = () -> Arrays.stream((String[]) decoded())
                    .map(text -> text == null ? "" : text.strip())
                    .toList();
            return new Variable(name, dimensions, new Attributes(attributes), texts);
        }
        // Unless a fill value is set, HDF5 fills with zeros.
        ownFill().stream()
                .filter(fill -> !isPadding(fill))
                .forEach(fill -> attributes.putIfAbsent(FILL, new double[] {fill}));
        if (hdf.getAttribute("_NCProperties") != null) {
            elementType(type)
                    .ifPresent(element -> NetCdf.defaultFill(element)
                            .ifPresent(fill -> attributes.putIfAbsent(FILL, new double[] {fill})));
        }
        return new Variable(
                name, dimensions, new Attributes(attributes), numbers(ownFill().isEmpty()));
    }

    /** NetCDF fills bytes with these, but has too few to spare one: unless a variable says so, they are values. */
    private boolean isPadding(double fill) {
        return dataset.getDataType().getSize() == 1
                && (fill == 255 || fill == -127)
                && (hdf.getAttribute("_NCProperties") != null || dataset.getAttribute("DIMENSION_LIST") != null);
    }

    private Variable.Content numbers(boolean zeroFilled) {
        if (elementType(dataset.getDataType()).isEmpty()) {
            return unreadable();
        }
        return new Variable.Numeric() {
            @Override
            public StoredArray open() throws IOException {
                return stored();
            }

            @Override
            public boolean hidesGaps() {
                return zeroFilled;
            }
        };
    }

    Variable.Unreadable unreadable() {
        return new Variable.Unreadable(
                dataset.isCompound()
                        ? "records or complex numbers"
                        : dataset.getDataType() instanceof FloatingPoint
                                ? "floats of "
                                        + Byte.SIZE * dataset.getDataType().getSize() + " bits"
                                : "another type than numbers");
    }

    private OptionalDouble ownFill() {
        return elementType(dataset.getDataType()).isPresent()
                        && dataset.getFillValue() instanceof Number fill
                        && fill.doubleValue() != 0
                ? OptionalDouble.of(fill.doubleValue())
                : OptionalDouble.empty();
    }

    private Map<String, Object> attributes() {
        Map<String, Object> values = new HashMap<>();
        for (Attribute attribute : dataset.getAttributes().values()) {
            DataType type = attribute.getDataType();
            Optional<ElementType> element = elementType(type);
            if (attribute.isEmpty()) {
                continue;
            }
            if (element.isPresent()) {
                ByteBuffer bytes = attribute.getBuffer().slice().order(byteOrder(type));
                double[] numbers = new double[(int) Math.min(attribute.getSize(), bytes.limit() / type.getSize())];
                element.get().decode(bytes, 0, numbers, 0, numbers.length);
                values.put(attribute.getName(), Attributes.value(numbers, element.get()));
            } else if (type.getJavaType() == String.class) {
                Object data = attribute.getData();
                values.put(
                        attribute.getName(),
                        data instanceof String[] texts ? String.join(" ", texts) : data.toString());
            }
        }
        return values;
    }

    /** The plain type of number, if it is one. h5py's booleans are an enumeration. */
    static Optional<ElementType> elementType(DataType type) {
        int bits = Byte.SIZE * type.getSize();
        if (type instanceof FloatingPoint floating && floating.getBitPrecision() == bits) {
            boolean standard = floating.getExponentBias() == (bits == Double.SIZE ? 1023 : 127);
            return standard ? ElementType.of("f" + type.getSize()) : Optional.empty();
        }
        if (type instanceof FixedPoint whole && whole.getBitPrecision() == bits) {
            return ElementType.of((whole.isSigned() ? "i" : "u") + type.getSize());
        }
        return type instanceof EnumDataType choice && type.getSize() == 1
                ? elementType(choice.getBaseType())
                : Optional.empty();
    }

    private static ByteOrder byteOrder(DataType type) {
        return type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }

    /** The cells of a data set of numbers. */
    StoredArray stored() throws IOException {
        return stored(elementType(dataset.getDataType()).orElseThrow());
    }

    /** The cells of any data set, with a last dimension for each one's bytes. */
    private StoredArray bytes() throws IOException {
        StoredArray cells = stored(ElementType.UINT8);
        return new StoredArray(
                cells.type(),
                cells.byteOrder(),
                cells.order(),
                withBytes(cells.extent()),
                withBytes(cells.chunk()),
                cells.starts(),
                cells.bytes());
    }

    private int[] withBytes(int[] sizes) {
        return IntStream.concat(
                        Arrays.stream(sizes), IntStream.of(dataset.getDataType().getSize()))
                .toArray();
    }

    /** A flat array of what jhdf makes of cells that point elsewhere in the file: texts, or addresses. */
    Object decoded() throws IOException {
        ByteBuffer cells = ByteBuffer.wrap(bytes().toBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        return DatasetReader.readDataset(
                dataset.getDataType(),
                cells,
                cells.limit() / dataset.getDataType().getSize(),
                hdf.getHdfBackingStorage());
    }

    private StoredArray stored(ElementType type) throws IOException {
        int[] shape = DimensionScales.shape(dataset);
        ByteOrder order = byteOrder(dataset.getDataType());
        double size = StoredArray.cells(shape) * dataset.getDataType().getSize();
        if (Memory.isImmodest(hdf.size(), (long) size)) {
            throw refusal("claims over 128 MB, and over 200 times the size of its file. If it was compressed so much,"
                    + " save it without compression; otherwise most of it was never written");
        }
        if (dataset instanceof ContiguousDataset contiguous) {
            long start = contiguous.getDataAddress() < 0 ? -1 : contiguous.getDataAddress() + hdf.getUserBlockSize();
            if (start >= 0 && start + size > hdf.size()) {
                throw new EOFException();
            }
            return StoredArray.whole(type, order, shape, ByteSource.of(file), start);
        }
        if (dataset instanceof CompactDataset compact) {
            ByteBuffer buffer = compact.getDataBuffer().duplicate().rewind();
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            return StoredArray.whole(
                    type, order, shape, Scratch.of(file, new ByteArrayInputStream(bytes), (long) size), 0);
        }
        return new Chunks(this).stored(type, order);
    }

    /** An error whose subject is this data set. */
    InputException refusal(String complaint) {
        return new InputException(Names.quoted(name) + " in " + file + " " + complaint + ".");
    }
}
