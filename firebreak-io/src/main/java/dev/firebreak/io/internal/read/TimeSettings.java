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
        @Nullable String from,
        @Nullable String to) implements Serializable {
    /** What the times are wanted for. */
    public enum Use {
        NONE,
        /** To say what they are, if there are any. The network is read as without them. */
        DESCRIBED,
        KEPT
    }

    public boolean areKept() {
        return use == Use.KEPT;
    }

    TimeSettings kept() {
        return new TimeSettings(Use.KEPT, unit, monthFirst, from, to);
    }
}
