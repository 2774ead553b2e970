/** What every part of Firebreak shares: its two exceptions, and how work is run and watched. */
@NullMarked
package dev.firebreak;

import org.jspecify.annotations.NullMarked;
