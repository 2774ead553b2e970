/** One description for each kind of result. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.report.internal.results;

import org.jspecify.annotations.NullMarked;
