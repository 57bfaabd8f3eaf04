/** Analyzes a design problem: estimates, chooses, validates and infers. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
