/** The files of PEST and PEST++. Their names know no letter case, and are given in lower case, as pyEMU gives them. */
@NullMarked
package sonde.pest;

import org.jspecify.annotations.NullMarked;
