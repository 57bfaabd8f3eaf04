/** Where a problem's numbers come from: an ensemble, or a linear model. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
