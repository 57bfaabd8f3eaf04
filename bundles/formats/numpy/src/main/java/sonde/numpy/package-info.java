/** NumPy's .npy and .npz files, read on demand where they are not compressed. */
@NullMarked
package sonde.numpy;

import org.jspecify.annotations.NullMarked;
