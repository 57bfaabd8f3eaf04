/** Named tables of numbers and of text, from a study's files. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.study.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
