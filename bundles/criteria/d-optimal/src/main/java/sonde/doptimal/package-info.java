/** The D-optimal criterion. */
@NullMarked
package sonde.doptimal;

import org.jspecify.annotations.NullMarked;
