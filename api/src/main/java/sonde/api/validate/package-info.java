/** How a design is judged on realizations that had no part in it. */
@Export
@NullMarked
@Version("1.0.0")
package sonde.api.validate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
