/** The settings of a tsunami study. A bundle that describes them takes a copy of this package. */
@NullMarked
package sonde.tsunami.keys;

import org.jspecify.annotations.NullMarked;
