/** Sends the core's objects and tasks to executors. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.spark.internal.tasks;

import org.jspecify.annotations.NullMarked;
