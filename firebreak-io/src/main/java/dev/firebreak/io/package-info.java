/** Reads and writes network files. Start at {@link dev.firebreak.io.Networks}. */
@NullMarked
package dev.firebreak.io;

import org.jspecify.annotations.NullMarked;
