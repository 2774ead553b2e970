/** How the core hands independent tasks to other machines. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.cluster;

import org.jspecify.annotations.NullMarked;
