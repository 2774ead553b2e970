/** Sparse matrices on dense ids, and the algorithms that only need their pattern. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.graph;

import org.jspecify.annotations.NullMarked;
