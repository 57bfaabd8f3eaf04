/** The commands that run a model and make no design. */
@NullMarked
package sonde.sample;

import org.jspecify.annotations.NullMarked;
