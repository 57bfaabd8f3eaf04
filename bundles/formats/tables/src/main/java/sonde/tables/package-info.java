/** Tables of numbers in delimited text. */
@NullMarked
package sonde.tables;

import org.jspecify.annotations.NullMarked;
