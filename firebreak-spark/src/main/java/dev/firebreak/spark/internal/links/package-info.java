/** Keeps a network's links on executors, and computes with them. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.spark.internal.links;

import org.jspecify.annotations.NullMarked;
