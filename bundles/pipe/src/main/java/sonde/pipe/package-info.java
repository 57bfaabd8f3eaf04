/** {@code sonde pipe}: a front on the workflow for the Python package, which alone is promised its messages. */
@NullMarked
package sonde.pipe;

import org.jspecify.annotations.NullMarked;
