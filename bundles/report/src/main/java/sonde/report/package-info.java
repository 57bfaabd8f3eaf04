/** Writes {@code report.html}. Java writes the text, the tables and each figure's data; the browser draws. */
@NullMarked
package sonde.report;

import org.jspecify.annotations.NullMarked;
