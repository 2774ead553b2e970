/** What lets the commands run on a cluster. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.cli.internal;

import org.jspecify.annotations.NullMarked;
