/** One class for each command: it parses, calls the library and writes. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.cli.internal.command;

import org.jspecify.annotations.NullMarked;
