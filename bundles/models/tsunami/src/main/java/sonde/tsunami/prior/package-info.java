/** The prior for slip and rake. */
@NullMarked
package sonde.tsunami.prior;

import org.jspecify.annotations.NullMarked;
