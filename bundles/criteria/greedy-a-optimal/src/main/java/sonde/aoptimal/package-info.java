/** The A-optimal criterion. */
@NullMarked
package sonde.aoptimal;

import org.jspecify.annotations.NullMarked;
