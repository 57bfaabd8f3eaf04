/** Chooses the next sensors in the light of what the last ones measured. */
@NullMarked
package sonde.rounds;

import org.jspecify.annotations.NullMarked;
