/** The service behind the command line and the console, for any program that would run studies. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.workflow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
