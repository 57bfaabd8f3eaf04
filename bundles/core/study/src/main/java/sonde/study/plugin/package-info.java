/** The installed plug-ins, and those that one command holds. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.study.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
