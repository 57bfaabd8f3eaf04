package sonde.linalg;

/** A rectangle of a product that one thread computes. The bottom and right bounds lie just outside it. */
record Tile(int top, int bottom, int left, int right, Part part) {
    /** Which entries of the product are wanted. */
    enum Part {
        WHOLE,
        UPPER
    }

    /** The first column that is wanted in a row. */
    int firstColumn(int row) {
        return part == Part.UPPER ? Math.max(left, row) : left;
    }
}
