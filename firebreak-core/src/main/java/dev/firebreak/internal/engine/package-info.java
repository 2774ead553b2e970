/** The engines that simulate one run, and the exact tallies of many. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.internal.engine;

import org.jspecify.annotations.NullMarked;
