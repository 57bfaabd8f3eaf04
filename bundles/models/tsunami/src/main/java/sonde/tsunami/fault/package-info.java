/** Fault patches and the uplift that their slip causes. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.tsunami.fault;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
