/** Forward models, their priors and their linear surrogates. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
