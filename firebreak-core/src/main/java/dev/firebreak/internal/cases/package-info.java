/** The real cases that a plan leaves: measured on random graphs of transmissions, and searched through their dominators. */
@NullMarked
package dev.firebreak.internal.cases;

import org.jspecify.annotations.NullMarked;
