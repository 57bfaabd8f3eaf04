/** The kernels under JMH, each on one thread. benchmarks/speed.py runs them. */
@NullMarked
package sonde.benchmarks;

import org.jspecify.annotations.NullMarked;
