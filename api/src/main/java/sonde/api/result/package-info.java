/**
 * What a command found, and the writers that turn it into files. Nothing here may be changed, arrays included. Later
 * versions add methods to {@link sonde.api.result.Result}, and leave the records as they are.
 */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
