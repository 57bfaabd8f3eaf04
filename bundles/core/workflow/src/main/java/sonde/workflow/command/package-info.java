/** The commands. */
@NullMarked
package sonde.workflow.command;

import org.jspecify.annotations.NullMarked;
