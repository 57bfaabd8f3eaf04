/** What the commands that score sensors read from a study, and how they judge what they find. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
