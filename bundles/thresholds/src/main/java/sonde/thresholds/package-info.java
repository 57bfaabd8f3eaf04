/** Says how likely each value of a target is: its quantiles, its draws, and its chance of passing a threshold. */
@NullMarked
package sonde.thresholds;

import org.jspecify.annotations.NullMarked;
