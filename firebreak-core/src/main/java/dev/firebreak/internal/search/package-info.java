/** The search for a plan of protection, and the rules of thumb. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.search;

import org.jspecify.annotations.NullMarked;
