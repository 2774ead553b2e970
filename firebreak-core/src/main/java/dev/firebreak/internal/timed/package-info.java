/** Contacts with their times: how they are written, stored and looked up. */
@NullMarked
package dev.firebreak.internal.timed;

import org.jspecify.annotations.NullMarked;
