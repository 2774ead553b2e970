/** Reads edge tables and data sets on executors. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.spark.internal.read;

import org.jspecify.annotations.NullMarked;
