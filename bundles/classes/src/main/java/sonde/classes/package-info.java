/** Knows targets that are classes, has them judged as such, and tells a measured case's class. */
@NullMarked
package sonde.classes;

import org.jspecify.annotations.NullMarked;
