/** The installed plug-ins, and what a run holds of them. */
@NullMarked
package sonde.workflow.plugin;

import org.jspecify.annotations.NullMarked;
