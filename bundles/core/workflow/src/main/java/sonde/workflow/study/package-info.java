/** Declared keys, and the checks of a study against them. */
@NullMarked
package sonde.workflow.study;

import org.jspecify.annotations.NullMarked;
