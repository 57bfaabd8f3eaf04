/** A design problem as plain numbers, checked and cleaned, wherever they came from. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.engine.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
