/** What a control file says of a study, and Jacobians. */
@NullMarked
package sonde.control;

import org.jspecify.annotations.NullMarked;
