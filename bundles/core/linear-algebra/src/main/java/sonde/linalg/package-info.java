/**
 * Dense linear algebra on arrays of rows, and random streams. No result depends on the number of threads or
 * on the processor's vector width. Not public API.
 */
@Export
@Version("1.0.0")
@NullMarked
package sonde.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
