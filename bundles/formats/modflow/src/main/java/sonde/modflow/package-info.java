/** MODFLOW 6's binary grid files. */
@NullMarked
package sonde.modflow;

import org.jspecify.annotations.NullMarked;
