/** Runs on threads of their own, which can be watched and cancelled. */
@NullMarked
package sonde.console.run;

import org.jspecify.annotations.NullMarked;
