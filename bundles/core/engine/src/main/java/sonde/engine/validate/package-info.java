/** Scores an estimator and a way of choosing sensors on realizations that had no part in either. */
@NullMarked
package sonde.engine.validate;

import org.jspecify.annotations.NullMarked;
