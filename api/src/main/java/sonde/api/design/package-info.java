/** Optimality criteria, and the searches that optimize them. Sensors, readings and targets are numbered from 0. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
