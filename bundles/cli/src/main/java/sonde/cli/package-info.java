/** The command line: a thin front on the workflow. */
@NullMarked
package sonde.cli;

import org.jspecify.annotations.NullMarked;
