/** Steady Darcy flow in the unit square, with a permeability that a level set divides into zones. */
@NullMarked
package sonde.darcy;

import org.jspecify.annotations.NullMarked;
