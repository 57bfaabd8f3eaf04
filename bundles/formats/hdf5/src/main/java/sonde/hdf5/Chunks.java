package sonde.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ExtensibleArrayIndex;
import io.jhdf.dataset.chunked.indexing.FixedArrayIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.arrays.ByteSource;
import sonde.arrays.ElementType;
import sonde.arrays.Scratch;
import sonde.arrays.StoredArray;
import sonde.machine.Memory;

/**
 * The chunks of a data set. Only their index is left to jhdf, which would read a chunk that was never written as zeros,
 * and would inflate each chunk anew for every block of columns.
 */
final class Chunks {
    private static final int BYTES_A_CHUNK = 300;

    private final DatasetContent content;
    private final HdfBackingStorage storage;
    private final ObjectHeader header;
    private final int[] shape;
    private final int[] chunk;

    /** How many chunks there are along each dimension. */
    private final int[] grid;

    private final int chunkBytes;

    Chunks(DatasetContent content) {
        this.content = content;
        storage = content.hdf().getHdfBackingStorage();
        header = ObjectHeader.readObjectHeader(storage, content.dataset().getAddress());
        shape = DimensionScales.shape(content.dataset());
        chunk = ((ChunkedDataset) content.dataset()).getChunkDimensions();
        double bytes =
                StoredArray.cells(chunk) * content.dataset().getDataType().getSize();
        if (chunk.length != shape.length || Arrays.stream(chunk).anyMatch(size -> size <= 0)) {
            throw damaged();
        }
        if (bytes > 1 << 30) {
            throw content.refusal("has chunks of over 1 GB. Save it in smaller ones");
        }
        chunkBytes = (int) bytes;
        grid = IntStream.range(0, shape.length)
                .map(axis -> count(shape[axis], axis))
                .toArray();
        Memory.require(content.file(), BYTES_A_CHUNK * StoredArray.cells(grid));
    }

    private int count(long cells, int axis) {
        return (int) Math.min(Integer.MAX_VALUE, Math.floorDiv(cells - 1, chunk[axis]) + 1);
    }

    StoredArray stored(ElementType type, ByteOrder order) throws IOException {
        Filters filters = new Filters(content, header, chunkBytes);
        List<Chunk> written = index().stream()
                .filter(found -> found.getAddress() >= 0 && number(found) >= 0)
                .sorted(Comparator.comparingLong(Chunk::getAddress))
                .toList();
        long[] starts = new long[(int) StoredArray.cells(grid)];
        Arrays.fill(starts, -1);
        for (Chunk found : written) {
            long start = found.getAddress() + storage.getUserBlockSize();
            boolean sized = filters.isEmpty() ? found.getSize() == chunkBytes : found.getSize() > 0;
            if (!sized || start > storage.size() - found.getSize() || starts[number(found)] >= 0) {
                throw damaged();
            }
            starts[number(found)] = start;
        }
        ByteSource bytes = filters.isEmpty() ? ByteSource.of(content.file()) : decode(written, filters, starts);
        return new StoredArray(
                type, order, StoredArray.Order.LAST_FASTEST, shape, chunk, number -> starts[(int) number], bytes);
    }

    /** Decodes each chunk once, and moves its start to where it then lies. */
    private Scratch decode(List<Chunk> written, Filters filters, long[] starts) throws IOException {
        long total = (long) written.size() * chunkBytes;
        Memory.requireModestInflation(content.file(), storage.size(), total);
        Memory.require(content.file(), 3.0 * chunkBytes);
        Scratch scratch = new Scratch(content.file(), total);
        try (ByteSource.Handle file = ByteSource.of(content.file()).open()) {
            for (Chunk found : written) {
                Monitor.checkCancelled();
                if (found.getSize() > filters.longest()) {
                    throw damaged();
                }
                ByteBuffer packed = ByteBuffer.allocate(found.getSize());
                file.read(starts[number(found)], packed);
                starts[number(found)] =
                        scratch.append(filters.decode(packed.array(), found.getFilterMask()), chunkBytes);
            }
        }
        return scratch;
    }

    /** The chunk's number, or -1 if it lies beyond a data set that has shrunk. */
    private int number(Chunk found) {
        long number = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            long offset = found.getChunkOffset()[axis];
            if (offset < 0 || offset % chunk[axis] != 0) {
                throw damaged();
            }
            if (offset >= shape[axis]) {
                return -1;
            }
            number = number * grid[axis] + offset / chunk[axis];
        }
        return (int) number;
    }

    private Collection<Chunk> index() {
        DataLayoutMessage layout = header.getMessageOfType(DataLayoutMessage.class);
        if (layout instanceof ChunkedDataLayoutMessage old) {
            return old.getBTreeAddress() < 0
                    ? List.of()
                    : BTreeV1.createDataBTree(storage, old.getBTreeAddress(), shape.length)
                            .getChunks();
        }
        ChunkedDataLayoutMessageV4 latest = (ChunkedDataLayoutMessageV4) layout;
        long address = latest.getAddress();
        if (address < 0) {
            return List.of();
        }
        return switch (latest.getIndexingType()) {
            case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX -> new SingleChunkIndex(latest, info()).getAllChunks();
            case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> new ImplicitChunkIndex(address, info()).getAllChunks();
            case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX ->
                new FixedArrayIndex(storage, address, info()).getAllChunks();
            case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX -> extensible(address);
            case ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX -> new BTreeIndex(storage, address, info()).getAllChunks();
            default -> throw damaged();
        };
    }

    /** An index that is an array has a slot for each chunk of the largest shape, where jhdf would take the present one. */
    private DatasetInfo info() {
        long[] most = content.dataset().getMaxSize();
        long[] extent = IntStream.range(0, shape.length)
                .mapToLong(axis -> axis < most.length && !DimensionScales.isUnlimited(content.dataset(), axis)
                        ? most[axis]
                        : shape[axis])
                .toArray();
        return new DatasetInfo(chunkBytes, extent, chunk);
    }

    /** jhdf misplaces these chunks unless the unlimited dimension is the first, and every slot is filled. */
    private Collection<Chunk> extensible(long address) {
        String advice =
                ", in the layout of libver='latest', which cannot be read safely. Write it without that setting";
        if (!DimensionScales.isUnlimited(content.dataset(), 0)) {
            throw content.refusal("has one unlimited dimension that is not its first" + advice);
        }
        long[] extent = info().getDatasetDimensions();
        int[] slots = IntStream.range(0, shape.length)
                .map(axis -> count(extent[axis], axis))
                .toArray();
        Collection<Chunk> chunks = new ExtensibleArrayIndex(storage, address, info()).getAllChunks();
        if (chunks.size() != StoredArray.cells(slots)) {
            throw content.refusal("has an unlimited dimension and chunks that were never written" + advice);
        }
        return chunks;
    }

    private InputException damaged() {
        return content.refusal("has a damaged index of chunks. Copy or save the file again");
    }
}
