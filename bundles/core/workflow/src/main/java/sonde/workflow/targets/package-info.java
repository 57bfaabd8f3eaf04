/** Which parameters and forecasts are the targets, in what units, and how much each counts. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.targets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
