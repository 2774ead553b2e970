package dev.firebreak.io.internal.read;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file's times. Null leaves a matter to the file.
 *
 * @param unit what its numbers count
 * @param from the start of the window, in the file's terms
 */
public record TimeSettings(
        Use use,
        @Nullable Duration unit,
        @Nullable Boolean monthFirst,
        boolean yearFirst,
        @Nullable String from,
        @Nullable String to)
        implements Serializable {
    /** What the times are wanted for. */
    public enum Use {
        NONE,
        /** To say what they are, if there are any. The network is read as without them. */
        DESCRIBED,

        /** To make the links from, because of a window or of spells. Contacts are kept with their times, but those of stays are too many. */
        IMPLIED,

        /** To play the contacts in their order. */
        KEPT
    }

    public boolean areKept() {
        return use == Use.KEPT || use == Use.IMPLIED;
    }

    TimeSettings kept() {
        return new TimeSettings(Use.KEPT, unit, monthFirst, yearFirst, from, to);
    }
}
