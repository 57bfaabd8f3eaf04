package sonde.priors;

/** A square root of a covariance: a linear map from standard normal numbers to correlated values of mean zero. */
interface Root {
    int dimension();

    /** The correlated values, in a new array. */
    double[] apply(double[] standardNormals);

    double[] variances();
}
