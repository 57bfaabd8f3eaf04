/** The one reader of dates and times, for tables, arrays and measurements. Shared by bundles; not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.text.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
