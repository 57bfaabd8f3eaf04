/** The nonlinear shallow water equations, by finite-volume wave propagation. */
@NullMarked
package sonde.shallowwater;

import org.jspecify.annotations.NullMarked;
