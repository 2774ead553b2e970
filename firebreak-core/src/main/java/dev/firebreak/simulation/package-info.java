/** The real, random process, simulated exactly. */
@NullMarked
package dev.firebreak.simulation;

import org.jspecify.annotations.NullMarked;
