/** Submits, follows and cancels Slurm job arrays. */
@NullMarked
package sonde.slurm;

import org.jspecify.annotations.NullMarked;
