/** What a wave solver needs around it: the basin, its lines of cells, and gauges. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.tsunami.ocean;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
