/** The surrogate that predicts nothing. */
@NullMarked
package sonde.zeromap;

import org.jspecify.annotations.NullMarked;
