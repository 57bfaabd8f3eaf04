/** Studies as configurations that outlive the process. */
@NullMarked
package sonde.console.study;

import org.jspecify.annotations.NullMarked;
