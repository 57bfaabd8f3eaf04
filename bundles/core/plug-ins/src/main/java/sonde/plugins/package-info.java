/** Installs the jars of plug-in folders, and swaps them without disturbing a run. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.plugins;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
