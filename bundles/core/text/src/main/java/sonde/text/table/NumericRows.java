package sonde.text.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.machine.Memory;
import sonde.machine.ThreadLimit;
import sonde.machine.Workers;
import sonde.text.Line;
import sonde.text.table.NumericColumns.Row;

/** Parses the rows of a sheet on several threads, which take turns to cut a batch of lines from it. */
final class NumericRows {
    private static final int BATCH_BYTES = 1 << 18;

    /** Cutting lines takes about a quarter of the time, so more threads would only wait. */
    private static final int MOST_THREADS = 4;

    private static final class Batch {
        final List<Line> lines = new ArrayList<>();
        final List<Row> rows = new ArrayList<>();

        @Nullable
        InputException failure;
    }

    private final Sheet sheet;
    private final Iterator<Line> sampled;
    private final NumericColumns columns;
    private final List<Batch> batches = new ArrayList<>();
    private volatile boolean ended;
    private long bytesHeld;
    private long bytesCut;

    private NumericRows(Sheet sheet, List<Line> sampled, NumericColumns columns) {
        this.sheet = sheet;
        this.sampled = sampled.iterator();
        this.columns = columns;
    }

    /** The sampled rows and all after them. Of several faults, the first in the file is thrown. */
    static List<Row> read(Sheet sheet, List<Line> sampled, NumericColumns columns) {
        return new NumericRows(sheet, sampled, columns).read();
    }

    private List<Row> read() {
        parseBatch();
        if (!ended) {
            int threads = Math.min(MOST_THREADS, ThreadLimit.current());
            new Workers(threads).forEach(threads, thread -> {
                while (!ended) {
                    parseBatch();
                }
            });
        }
        List<Row> rows = new ArrayList<>();
        for (Batch batch : batches) {
            if (batch.failure != null) {
                throw batch.failure;
            }
            rows.addAll(batch.rows);
        }
        return rows;
    }

    private void parseBatch() {
        Batch batch = cut();
        try {
            for (Line line : batch.lines) {
                columns.parse(line).ifPresent(batch.rows::add);
            }
        } catch (InputException e) {
            batch.failure = e;
            ended = true;
        }
        batch.lines.clear();
    }

    private synchronized Batch cut() {
        Batch batch = new Batch();
        batches.add(batch);
        try {
            for (long bytes = 0; bytes < BATCH_BYTES && !ended; ) {
                Line line = sheet.next(sampled);
                if (line == null) {
                    ended = true;
                } else {
                    batch.lines.add(line);
                    bytes += line.bytes().length + columns.bytesPerRow() / 8;
                    bytesHeld += columns.bytesPerRow();
                    bytesCut += line.bytes().length + 1;
                }
            }
            if (!Memory.fits((double) bytesHeld)) {
                // The user needs to know what the whole file takes, not what has been read of it.
                double scale = Math.max(1, (double) sheet.file().toFile().length() / bytesCut);
                double rows = scale * bytesHeld / columns.bytesPerRow();
                Memory.requireTable(sheet.file(), scale * bytesHeld, rows * columns.width());
            }
        } catch (InputException e) {
            batch.failure = e;
            ended = true;
        }
        return batch;
    }
}
