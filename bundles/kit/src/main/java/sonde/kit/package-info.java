/** Tests of what Sonde expects of a plug-in. A plug-in's test extends the contract of its kind, and needs no Felix. */
@NullMarked
package sonde.kit;

import org.jspecify.annotations.NullMarked;
