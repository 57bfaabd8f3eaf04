/** From a study and its files to a checked design problem. */
@NullMarked
package sonde.workflow.problem;

import org.jspecify.annotations.NullMarked;
