/** The shallow water equations, linearized about the ocean at rest. */
@NullMarked
package sonde.linearizedswe;

import org.jspecify.annotations.NullMarked;
