/** What every Monte Carlo result shares: a prepared network, the loop over draws, random streams and exact tallies. */
@NullMarked
package dev.firebreak.internal.sampling;

import org.jspecify.annotations.NullMarked;
