/** Predictors, which turn the readings of chosen sensors into estimates of the targets. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.predict;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
