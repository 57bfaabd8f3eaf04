package sonde.sampling;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.text.Npy;
import sonde.text.TextFiles;

/**
 * Some columns of the runs in a journal, read as they are asked for.
 *
 * @param starts where each row's first value is in the file
 */
record StoredMatrix(Path file, long[] starts, int columns) implements Matrix {
    @Override
    public int rows() {
        return starts.length;
    }

    @Override
    public void copyColumns(int first, int count, double[][] into) {
        ByteBuffer buffer = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel channel = FileChannel.open(file)) {
            for (int row = 0; row < starts.length; row++) {
                fill(buffer, channel, starts[row] + (long) first * Double.BYTES);
                buffer.asDoubleBuffer().get(into[row], 0, count);
            }
        } catch (IOException e) {
            Monitor.checkCancelled();
            throw TextFiles.unreadable(file, e);
        }
    }

    void writeNpy(OutputStream out) throws IOException {
        out.write(Npy.header(starts.length, columns));
        ByteBuffer buffer = ByteBuffer.allocate(columns * Double.BYTES);
        try (FileChannel channel = FileChannel.open(file)) {
            for (long start : starts) {
                fill(buffer, channel, start);
                out.write(buffer.array());
            }
        }
    }

    private static void fill(ByteBuffer buffer, FileChannel channel, long position) throws IOException {
        buffer.clear();
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("it has become shorter while in use");
            }
        }
        buffer.flip();
    }
}
