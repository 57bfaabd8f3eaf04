/** A client of the UM-Bridge protocol, version 1.0. */
@NullMarked
package sonde.umbridge;

import org.jspecify.annotations.NullMarked;
