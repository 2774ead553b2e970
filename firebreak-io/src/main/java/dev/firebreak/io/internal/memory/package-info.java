/** Networks that another program holds in memory, as columns of numbers and texts. */
@NullMarked
package dev.firebreak.io.internal.memory;

import org.jspecify.annotations.NullMarked;
