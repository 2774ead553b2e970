/** What an outbreak under way tells: its rates, its unseen cases, its source, and where it stands now. */
@NullMarked
package dev.firebreak.inference;

import org.jspecify.annotations.NullMarked;
