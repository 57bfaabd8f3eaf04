package sonde.api.model;

import sonde.api.Matrix;

/**
 * The affine map {@code observations = offset + jacobian * parameters}.
 *
 * @param description its inputs and outputs; it stands in for the model's where no model is run
 * @param jacobian a row an observation, a column a parameter
 * @param offset the observations where every parameter is zero
 */
public record Linearization(ModelDescription description, Matrix jacobian, double[] offset) {
    public Linearization {
        int observations = description.observations().size();
        int parameters = description.parameters().size();
        if (jacobian.rows() != observations || jacobian.columns() != parameters || offset.length != observations) {
            throw new IllegalArgumentException(
                    "The Jacobian must be " + observations + " x " + parameters + ", with an offset for each row");
        }
    }
}
