/** Searches that work with any criterion and keep to any constraints. */
@NullMarked
package sonde.search;

import org.jspecify.annotations.NullMarked;
