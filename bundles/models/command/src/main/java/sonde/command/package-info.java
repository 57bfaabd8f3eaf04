/** Runs a program for each realization, in a folder of its own. */
@NullMarked
package sonde.command;

import org.jspecify.annotations.NullMarked;
