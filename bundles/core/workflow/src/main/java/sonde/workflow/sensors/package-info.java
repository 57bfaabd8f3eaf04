/** Which observations are the candidates' readings, and how noisy they are. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.sensors;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
