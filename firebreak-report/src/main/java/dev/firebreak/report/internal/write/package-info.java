/** The writers, which know no kind of result. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.report.internal.write;

import org.jspecify.annotations.NullMarked;
