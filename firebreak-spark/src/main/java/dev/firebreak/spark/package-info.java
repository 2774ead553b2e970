/** Firebreak on Apache Spark: many independent jobs, or one network that is too large for a machine. */
@NullMarked
package dev.firebreak.spark;

import org.jspecify.annotations.NullMarked;
