/** The metric for targets that are classes, and the classifier that it judges by. */
@NullMarked
package sonde.misclassified;

import org.jspecify.annotations.NullMarked;
