/** Eigenvalues, fixed points and integrals. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.numeric;

import org.jspecify.annotations.NullMarked;
