/** What the command line shares with the console. Not public API. */
@Export
@Version("1.0.0")
@NullMarked
package sonde.cli.terminal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
