/** Results as reports, which can be written as text, JSON, CSV or a page. Start at {@link dev.firebreak.report.Reports}. */
@NullMarked
package dev.firebreak.report;

import org.jspecify.annotations.NullMarked;
