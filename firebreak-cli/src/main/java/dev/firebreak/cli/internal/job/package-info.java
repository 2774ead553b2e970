/** One run of a command: its streams, its files and its progress. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.cli.internal.job;

import org.jspecify.annotations.NullMarked;
