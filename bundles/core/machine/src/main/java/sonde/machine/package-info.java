/** The threads and the memory that a command may use. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.machine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
