package sonde.tsunami.ocean;

/**
 * Unbroken lines of water cells, laid end to end so that a one-dimensional solver can pass over them with no special
 * case. Each line has two ghost cells at either end: copies of its last cell at an open edge, and its mirror image at
 * land. Every array has an item for each entry, ghosts included.
 *
 * @param cells the cell whose state an entry takes
 * @param signs the factor on the discharge along the line: -1 in a mirror image, else 1
 * @param depths at rest, in m
 * @param breadths the cosine of the latitude, by which cells narrow toward the poles
 * @param inverseLengths one over the length of the cell along the line, in m
 * @param lines where each line's own cells start, and where they end, in turn
 */
public record Strip(
        int[] cells, double[] signs, double[] depths, double[] breadths, double[] inverseLengths, int[] lines) {
    public int size() {
        return cells.length;
    }
}
