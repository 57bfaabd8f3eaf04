/** The keys that several commands share. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.keys;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
