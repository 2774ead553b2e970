/** Turns the records of any source into a network's names and matrix. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.build;

import org.jspecify.annotations.NullMarked;
