/** The options that commands share, and the forms of their values. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.cli.internal.option;

import org.jspecify.annotations.NullMarked;
