/** What a command is given to work with. */
@NullMarked
package sonde.workflow.run;

import org.jspecify.annotations.NullMarked;
