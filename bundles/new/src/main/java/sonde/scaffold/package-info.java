/** Starts the project of a plug-in from the templates beside these classes. */
@NullMarked
package sonde.scaffold;

import org.jspecify.annotations.NullMarked;
