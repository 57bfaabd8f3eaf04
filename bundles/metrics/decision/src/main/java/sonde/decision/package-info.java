/** Judges a design by what it saves in a decision on a threshold. */
@NullMarked
package sonde.decision;

import org.jspecify.annotations.NullMarked;
