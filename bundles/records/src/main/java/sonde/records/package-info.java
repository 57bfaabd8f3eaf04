/** Records of a network, a row a time, in the place of a model's runs. */
@NullMarked
package sonde.records;

import org.jspecify.annotations.NullMarked;
