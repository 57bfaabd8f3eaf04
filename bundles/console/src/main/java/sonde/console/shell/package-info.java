/** Reads lines from a terminal, a pipe or a script, and has Gogo run them. */
@NullMarked
package sonde.console.shell;

import org.jspecify.annotations.NullMarked;
