package sonde.shallowwater;

/** The solver cannot go on from the state of one cell. */
final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** The water column has no height. */
        DRY,

        /** A wave would cross more than a cell in one step. */
        TOO_FAST
    }

    private final Kind kind;
    private final int cell;

    Breakdown(Kind kind, int cell) {
        super(kind + " in cell " + cell);
        this.kind = kind;
        this.cell = cell;
    }

    Kind kind() {
        return kind;
    }

    int cell() {
        return cell;
    }
}
