/** What a command found, and the contracts of the bundles that add to it or present it. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.results;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
