package sonde.text;

import java.nio.charset.StandardCharsets;

/** Writes the start of a NumPy array file. */
public final class Npy {
    /** The length of every header, so that one can be rewritten in place when the number of rows is known. */
    public static final int HEADER_BYTES = 128;

    private Npy() {}

    /** What comes before the values of a matrix of little-endian float64, row after row. */
    public static byte[] header(long rows, long columns) {
        String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }";
        int length = HEADER_BYTES - 10;
        return ("\u0093NUMPY\1\0" + (char) length + "\0" + fields + " ".repeat(length - 1 - fields.length()) + "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
