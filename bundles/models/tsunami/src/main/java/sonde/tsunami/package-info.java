/** A tsunami study, as its model and its surrogate both read it. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.tsunami;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
