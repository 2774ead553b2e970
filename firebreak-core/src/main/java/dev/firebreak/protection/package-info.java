/** Whom to immunize or which links to cut, and what that buys. Start at {@link dev.firebreak.protection.Protection}. */
@NullMarked
package dev.firebreak.protection;

import org.jspecify.annotations.NullMarked;
