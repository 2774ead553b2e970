/** One reader for each format that is not a table. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.formats;

import org.jspecify.annotations.NullMarked;
