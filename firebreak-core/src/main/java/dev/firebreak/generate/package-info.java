/** Synthetic networks: the usual models, rewirings of a given network, and the network of a contact survey. */
@NullMarked
package dev.firebreak.generate;

import org.jspecify.annotations.NullMarked;
