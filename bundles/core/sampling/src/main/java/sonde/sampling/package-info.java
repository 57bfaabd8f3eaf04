/** Runs a model on draws from its prior, in memory or into a store on disk. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
