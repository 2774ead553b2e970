/** The firebreak command: one thin class for each of its commands. Only the command line itself is a promise, not these classes. */
@NullMarked
package dev.firebreak.cli;

import org.jspecify.annotations.NullMarked;
