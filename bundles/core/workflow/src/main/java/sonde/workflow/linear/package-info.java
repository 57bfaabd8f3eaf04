/** A Gaussian prior and a linear map, joined into the engine's linear model. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
