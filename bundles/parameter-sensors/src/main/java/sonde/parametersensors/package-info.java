/** Lets a candidate measure a parameter, as a pumping test measures a conductivity. */
@NullMarked
package sonde.parametersensors;

import org.jspecify.annotations.NullMarked;
