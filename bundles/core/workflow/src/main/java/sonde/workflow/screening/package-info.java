/** Finds the bad values of an ensemble, and leaves out the realizations or columns that hold them. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.screening;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
