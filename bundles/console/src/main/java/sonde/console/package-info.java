/** The console: Gogo with commands for studies and their runs. */
@NullMarked
package sonde.console;

import org.jspecify.annotations.NullMarked;
