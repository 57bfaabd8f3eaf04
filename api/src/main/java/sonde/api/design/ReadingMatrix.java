package sonde.api.design;

import org.osgi.annotation.versioning.ProviderType;

/** A symmetric matrix with a row and a column for each reading. It is too large to form, so it comes in parts. */
@ProviderType
public interface ReadingMatrix {
    /** The entries where these readings meet each other, in new arrays. */
    double[][] block(int[] readings);

    /** The whole rows of these readings. They may be shared, and must not be changed. */
    double[][] rows(int[] readings);

    /** The {@link #block} of one sensor's own readings. It may be shared, and must not be changed. */
    double[][] sensorBlock(int sensor);
}
