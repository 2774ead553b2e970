package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;

/**
 * A row of a line list. Times are those of the network's {@link dev.firebreak.network.Timeline} on a replay, and otherwise any numbers in the unit of the rates.
 *
 * @param name the node
 * @param onset when it became infectious, plus any delay of the onset
 * @param infected when it was infected
 * @param recovered when it stopped being infectious
 * @param isolated from when on it neither infects nor is infected, or infinity for never. This is no evidence
 * @since 0.3.0
 */
public record ListedCase(String name, TimeRange onset, TimeRange infected, TimeRange recovered, double isolated)
        implements Serializable {
    /** Checks the time of isolation. */
    public ListedCase {
        if (Double.isNaN(isolated)) {
            throw new InputException(
                    "the isolation of " + Words.quote(name) + " must be a time, or infinity for never");
        }
    }

    /** Returns a case of which only the onset is known. */
    public static ListedCase of(String name, TimeRange onset) {
        return new ListedCase(name, onset, TimeRange.UNKNOWN, TimeRange.UNKNOWN, Double.POSITIVE_INFINITY);
    }
}
