/** Readers for the small files that go beside a network: models, degree distributions, mixing tables and surveys. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.side;

import org.jspecify.annotations.NullMarked;
