/** Steady states of the node equations, and the integrals over them. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.steady;

import org.jspecify.annotations.NullMarked;
