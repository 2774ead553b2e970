/** From a file to bytes, to UTF-8 text, to rows of cells: the stages that every format shares. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.text;

import org.jspecify.annotations.NullMarked;
