package sonde.engine.problem;

/** How rows are dealt to the folds, which says too whether neighbouring rows are independent. */
public enum FoldOrder {
    /** At random, unless the rows turn out to follow each other as in a chain. */
    AUTO,
    /** For independent realizations. */
    RANDOM,
    /** Consecutive rows, for a record in time: a day that is held out must not be judged by the days around it. */
    BLOCKS
}
