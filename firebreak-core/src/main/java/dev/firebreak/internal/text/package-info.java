/** Wording shared by notes and messages. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.text;

import org.jspecify.annotations.NullMarked;
