/** Readers of the files that hold ensembles, matrices and problem definitions. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
