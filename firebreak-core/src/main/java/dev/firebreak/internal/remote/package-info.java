/** Networks whose links stay on other machines. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.remote;

import org.jspecify.annotations.NullMarked;
