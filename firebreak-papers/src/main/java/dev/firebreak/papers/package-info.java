/** The experiments of the five papers behind Firebreak, run again through its public API. Not shipped. */
@NullMarked
package dev.firebreak.papers;

import org.jspecify.annotations.NullMarked;
