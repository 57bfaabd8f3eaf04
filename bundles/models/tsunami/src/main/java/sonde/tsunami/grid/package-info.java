/** Places on the sphere, cells of longitude and latitude, and files of gridded values. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.tsunami.grid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
