/** The commands that choose and score sensors, and infer from their measurements. */
@NullMarked
package sonde.workflow.design;

import org.jspecify.annotations.NullMarked;
