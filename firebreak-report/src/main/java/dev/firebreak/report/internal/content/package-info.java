/** What a report is made of: sentences, key numbers, tables and figures. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.report.internal.content;

import org.jspecify.annotations.NullMarked;
