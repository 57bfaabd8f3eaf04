/** What every plug-in needs: its name, its settings, its errors and a way to report progress. */
@Export
@Version("1.2.0")
@NullMarked
package sonde.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
