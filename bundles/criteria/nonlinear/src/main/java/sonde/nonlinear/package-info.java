/** The criterion for readings that tell of the targets through a curved relation. */
@NullMarked
package sonde.nonlinear;

import org.jspecify.annotations.NullMarked;
