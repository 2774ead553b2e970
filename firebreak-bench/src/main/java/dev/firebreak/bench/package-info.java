/** JMH benchmarks. */
@NullMarked
package dev.firebreak.bench;

import org.jspecify.annotations.NullMarked;
