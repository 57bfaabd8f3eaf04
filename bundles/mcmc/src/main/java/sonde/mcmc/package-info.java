/** Samples the posterior of the model itself, against which the Gaussian approximation can be checked. */
@NullMarked
package sonde.mcmc;

import org.jspecify.annotations.NullMarked;
