package dev.firebreak.response;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;

/** When a {@link Rule} fires. Times count from the first cases. Later releases may add kinds, so give a switch a default. */
public sealed interface Trigger extends Serializable {
    /** Fires once, at a time of 0 or more. */
    record At(double time) implements Trigger {
        public At {
            Rule.checkTime("the time after 'at'", time);
        }
    }

    /** Fires when the rule's window opens, which by default is at 0, and then each time that an interval has passed. */
    record Every(double interval) implements Trigger {
        public Every {
            if (!(interval > 0 && Double.isFinite(interval))) {
                throw new InputException("the time after 'every' must be above 0, not " + Words.number(interval));
            }
        }
    }

    /** Fires each time that a node enters a compartment. The first cases do so at time 0. */
    record Enters(String compartment) implements Trigger {}

    /** Fires each time that a node is detected. */
    record Detected() implements Trigger {}

    /**
     * Fires each time that an absent node becomes present after the start. A transfer between places is no arrival.
     *
     * @since 0.3.0
     */
    record Arrives() implements Trigger {}

    /**
     * Fires at each replayed one-way record that ends at a node, from the start on, whether or not a rule has stopped that record. It acts
     * after the contacts of that instant.
     *
     * @since 0.3.0
     */
    record Receives() implements Trigger {}

    /** Fires once, when there have been so many cases, the first ones included. */
    record Cases(long count) implements Trigger {
        public Cases {
            checkCount("cases", count);
        }
    }

    /** Fires once, when there have been so many detections. */
    record Detections(long count) implements Trigger {
        public Detections {
            checkCount("detections", count);
        }
    }

    /** Returns whether it is a single node that fires it, which the rule can then act on or start from. */
    @Internal
    default boolean isByNode() {
        return this instanceof Enters
                || this instanceof Detected
                || this instanceof Arrives
                || this instanceof Receives;
    }

    private static void checkCount(String what, long count) {
        if (count < 1) {
            throw new InputException("the number after '" + what + "' must be 1 or more, not " + count);
        }
    }
}
