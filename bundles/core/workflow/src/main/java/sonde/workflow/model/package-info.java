/** A study's model and prior, and the ensembles that they give. Not public API. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.workflow.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
