/** The joint Gaussian in factored form, and what follows from reading some of its sensors. */
@NullMarked
package sonde.engine.gaussian;

import org.jspecify.annotations.NullMarked;
