/** Dense linear algebra for plug-ins, on the kernels that Sonde itself uses. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.numeric;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
