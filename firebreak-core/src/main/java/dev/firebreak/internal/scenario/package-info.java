/** A scenario in the numbered form that equations and simulations share. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.scenario;

import org.jspecify.annotations.NullMarked;
