/** A result as a table for the terminal, and as files. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
