/** The process behind the Python and R packages. Its protocol is described in docs/architecture.md, and may change with any release. */
@NullMarked
package dev.firebreak.cli.internal.bridge;

import org.jspecify.annotations.NullMarked;
