/**
 * Priors that suit any model.
 *
 * <p>Stored ensembles are extended with further draws, so a draw must be the same to the bit everywhere and for good.
 * Hence {@code StrictMath}, sums in a fixed order, and closed forms or pivoted Cholesky in place of an eigensolver.
 */
@NullMarked
package sonde.priors;

import org.jspecify.annotations.NullMarked;
