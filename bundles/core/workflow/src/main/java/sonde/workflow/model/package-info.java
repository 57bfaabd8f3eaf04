/** A study's model and prior, and the ensembles that they give. */
@NullMarked
package sonde.workflow.model;

import org.jspecify.annotations.NullMarked;
