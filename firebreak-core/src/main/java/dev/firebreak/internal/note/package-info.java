/** Helpers for notes and messages. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.note;

import org.jspecify.annotations.NullMarked;
