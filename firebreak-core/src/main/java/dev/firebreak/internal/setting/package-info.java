/** How sentences point to settings without naming them. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.setting;

import org.jspecify.annotations.NullMarked;
