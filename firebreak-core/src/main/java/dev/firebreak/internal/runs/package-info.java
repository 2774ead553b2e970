/** The samplers that run engines, and their tallies. */
@NullMarked
package dev.firebreak.internal.runs;

import org.jspecify.annotations.NullMarked;
