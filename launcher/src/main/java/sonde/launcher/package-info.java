/** Starts Felix with the shipped bundles, and hands the arguments to the command line. */
@NullMarked
package sonde.launcher;

import org.jspecify.annotations.NullMarked;
