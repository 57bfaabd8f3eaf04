/** Which sets of sensors are allowed: their number, their cost and how close they stand. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.engine.rules;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
