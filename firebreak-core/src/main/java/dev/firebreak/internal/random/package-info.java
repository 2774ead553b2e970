/** Seeded random streams and samplers. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.random;

import org.jspecify.annotations.NullMarked;
