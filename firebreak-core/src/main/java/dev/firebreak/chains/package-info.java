/** Chains of contacts in time order: whom a node could have infected, and who could have infected it. */
@NullMarked
package dev.firebreak.chains;

import org.jspecify.annotations.NullMarked;
