/** Writers for networks and tables, and files that appear whole or not at all. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.write;

import org.jspecify.annotations.NullMarked;
