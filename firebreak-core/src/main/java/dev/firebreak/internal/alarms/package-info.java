/** How soon sentinels notice an outbreak: drawn outbreaks, the search over them, and its bound. */
@NullMarked
package dev.firebreak.internal.alarms;

import org.jspecify.annotations.NullMarked;
