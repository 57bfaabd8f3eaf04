/** A result as a table for the terminal, and as files. */
@NullMarked
package sonde.workflow.output;

import org.jspecify.annotations.NullMarked;
