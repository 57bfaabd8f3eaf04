/** The marginal A-optimal criterion. */
@NullMarked
package sonde.marginal;

import org.jspecify.annotations.NullMarked;
