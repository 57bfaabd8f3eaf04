/** The declared keys of a study, and the files that it reads. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
