package sonde.tsunami.ocean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.tsunami.grid.Mesh;

/** Cuts a basin's rows or columns at land, and packs the pieces into strips. */
final class StripBuilder {
    /** Long enough to fill vector loops, and short enough for a solver's work arrays to stay in cache. */
    private static final int ENTRIES = 768;

    private static final int GHOSTS = 2;

    private final Basin basin;
    private final Direction direction;
    private final List<Strip> strips = new ArrayList<>();
    private final int[] cells;
    private final double[] signs;
    private final List<Integer> lines = new ArrayList<>();
    private int size;

    private StripBuilder(Basin basin, Direction direction) {
        this.basin = basin;
        this.direction = direction;
        cells = new int[ENTRIES + Math.max(basin.mesh().rows(), basin.mesh().columns()) + 2 * GHOSTS];
        signs = new double[cells.length];
    }

    static List<Strip> strips(Basin basin, Direction direction) {
        Mesh mesh = basin.mesh();
        StripBuilder builder = new StripBuilder(basin, direction);
        if (direction == Direction.EAST) {
            IntStream.range(0, mesh.rows()).forEach(row -> builder.cut(mesh.cell(row, 0), 1, mesh.columns()));
        } else {
            IntStream.range(0, mesh.columns()).forEach(column -> builder.cut(column, mesh.columns(), mesh.rows()));
        }
        builder.flush();
        return List.copyOf(builder.strips);
    }

    private void cut(int origin, int stride, int count) {
        int from = 0;
        for (int to = 0; to <= count; to++) {
            if (to < count && basin.isWater(origin + to * stride)) {
                continue;
            }
            if (to > from) {
                lines.addAll(List.of(size + GHOSTS, size + GHOSTS + to - from));
                for (int position = from - GHOSTS; position < to + GHOSTS; position++) {
                    addEntry(position, from, to, count);
                    cells[size - 1] = origin + cells[size - 1] * stride;
                }
            }
            if (size >= ENTRIES) {
                flush();
            }
            from = to + 1;
        }
    }

    /** Adds the position in {@code [from, to)} whose state the given one takes. A single cell reflects twice. */
    private void addEntry(int position, int from, int to, int count) {
        int source = position;
        double sign = 1;
        while (source < from || source >= to) {
            boolean open = source < from ? from == 0 : to == count;
            if (open) {
                source = source < from ? from : to - 1;
            } else {
                source = 2 * (source < from ? from : to) - 1 - source;
                sign = -sign;
            }
        }
        cells[size] = source;
        signs[size++] = sign;
    }

    private void flush() {
        if (size == 0) {
            return;
        }
        double[] depths = new double[size];
        double[] breadths = new double[size];
        double[] inverseLengths = new double[size];
        for (int k = 0; k < size; k++) {
            int row = cells[k] / basin.mesh().columns();
            depths[k] = -basin.elevation(cells[k]);
            breadths[k] = basin.breadth(row);
            inverseLengths[k] = 1 / basin.side(direction, row);
        }
        int[] bounds = lines.stream().mapToInt(Integer::intValue).toArray();
        strips.add(new Strip(
                Arrays.copyOf(cells, size), Arrays.copyOf(signs, size), depths, breadths, inverseLengths, bounds));
        lines.clear();
        size = 0;
    }
}
