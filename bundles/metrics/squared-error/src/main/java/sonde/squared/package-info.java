/** The default metric. */
@NullMarked
package sonde.squared;

import org.jspecify.annotations.NullMarked;
