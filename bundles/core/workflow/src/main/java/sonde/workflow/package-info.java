/** The workflow service and its sessions. */
@NullMarked
package sonde.workflow;

import org.jspecify.annotations.NullMarked;
