/** What all readers share: the user's settings, and the draft network that they fill. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.read;

import org.jspecify.annotations.NullMarked;
