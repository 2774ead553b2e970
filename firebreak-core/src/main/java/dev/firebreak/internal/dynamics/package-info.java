/** The equations of each method, and their steady states. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.dynamics;

import org.jspecify.annotations.NullMarked;
