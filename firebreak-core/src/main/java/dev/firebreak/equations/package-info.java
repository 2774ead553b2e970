/** The course of an outbreak, from equations at every level of detail. */
@NullMarked
package dev.firebreak.equations;

import org.jspecify.annotations.NullMarked;
