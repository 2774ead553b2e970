/** A page of figures and tables that knows nothing of epidemics. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.report.internal.page;

import org.jspecify.annotations.NullMarked;
