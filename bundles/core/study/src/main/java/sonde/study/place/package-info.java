/** What places tell of columns: which is meant, and how large its cell is. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.study.place;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
