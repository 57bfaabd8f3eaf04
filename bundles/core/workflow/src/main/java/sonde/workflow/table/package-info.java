/** Tables of numbers with names, and views of them that copy nothing. */
@NullMarked
package sonde.workflow.table;

import org.jspecify.annotations.NullMarked;
