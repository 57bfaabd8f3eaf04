/** From a problem's numbers to the moments of a joint Gaussian. */
@NullMarked
package sonde.engine.estimate;

import org.jspecify.annotations.NullMarked;
