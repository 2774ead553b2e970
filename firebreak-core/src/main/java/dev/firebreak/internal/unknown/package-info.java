/** Values that are not known, and the infection rates that follow from what is. */
@NullMarked
package dev.firebreak.internal.unknown;

import org.jspecify.annotations.NullMarked;
