/** Threads whose number never changes a result. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.parallel;

import org.jspecify.annotations.NullMarked;
