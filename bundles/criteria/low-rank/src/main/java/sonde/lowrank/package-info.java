/** Objectives that follow a search by low-rank updates, for the built-in criteria. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.lowrank;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
