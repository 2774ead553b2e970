package dev.firebreak.io.internal.read;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about stays, and about who is present.
 *
 * @param byFrequency whether a pair's weight is 1/(n − 1); null if nothing was said
 * @param transferGap the longest time between two stays that is a transfer, in the unit of results; null if the places are not to be the nodes
 */
public record StaySettings(
        @Nullable Boolean byFrequency, @Nullable Double transferGap, Present present) implements Serializable {
    /** What says who is present. */
    public enum Present {
        ALWAYS,
        BY_TABLE,
        FIRST_TO_LAST
    }

    /** Returns the option that only a table of stays can follow, if one was given. */
    public @Nullable String optionForStays() {
        if (transferGap != null) {
            return "--transfers";
        }
        return byFrequency == null ? null : "--contact-rate";
    }
}
