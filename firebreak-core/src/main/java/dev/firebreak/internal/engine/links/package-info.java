/** Draws which links transmit, and when: fixed, replayed, or in discrete steps. */
@NullMarked
package dev.firebreak.internal.engine.links;

import org.jspecify.annotations.NullMarked;
