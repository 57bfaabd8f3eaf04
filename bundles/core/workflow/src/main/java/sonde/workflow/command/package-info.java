/** The commands, and the run that each is given. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
