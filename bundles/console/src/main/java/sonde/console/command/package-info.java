/** The commands of the scope {@code sonde}. */
@NullMarked
package sonde.console.command;

import org.jspecify.annotations.NullMarked;
