/** A result as people and programs read it. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.answer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
