/** The steps from a study to the engine's problem, in order. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
