/** The posterior of an outbreak: its histories, their density, and the moves between them. */
@NullMarked
package dev.firebreak.internal.inference;

import org.jspecify.annotations.NullMarked;
