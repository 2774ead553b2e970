/** An adaptive integrator for large, stiff systems of probabilities. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.ode;

import org.jspecify.annotations.NullMarked;
