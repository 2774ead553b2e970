/** Queues of events by time. */
@NullMarked
package dev.firebreak.internal.engine.queue;

import org.jspecify.annotations.NullMarked;
