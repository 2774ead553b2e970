package dev.firebreak.response;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;

/** What a {@link Rule} does to a node. Later releases may add kinds, so give a switch a default. */
public sealed interface Action extends Serializable {
    /** Which of a node's rates a factor applies to. */
    enum Side {
        /** Those at which others act on it. */
        IN,
        /** Those at which it acts on others. */
        OUT,
        BOTH
    }

    /** Detects it, at most once for each time that it is infected. */
    record Detect() implements Action {}

    /** Multiplies the rates of its links by a factor of 0 or more, which may pass 1. The factors of a link's two ends multiply. */
    record Scale(double by, Side side) implements Action {
        public Scale {
            if (!(by >= 0 && Double.isFinite(by))) {
                throw new InputException("'by' must be a number of 0 or more, not " + Words.number(by));
            }
        }
    }

    /** Cuts its links, and counts the time that this lasts. */
    record Isolate() implements Action {}

    /** Keeps any contact from infecting it. An infection that it has goes on. A node gets one dose at most. */
    record Vaccinate() implements Action {}

    /** Puts it in a compartment, where its stay begins. A node that is there already is left as it is. */
    record Move(String to) implements Action {}
}
