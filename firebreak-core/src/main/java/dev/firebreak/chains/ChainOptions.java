package dev.firebreak.chains;

import dev.firebreak.Execution;
import org.jspecify.annotations.Nullable;

/** How chains of contacts are followed. Immutable. */
public final class ChainOptions {
    private final boolean strict;
    private final Execution execution;

    private ChainOptions(boolean strict, Execution execution) {
        this.strict = strict;
        this.execution = execution;
    }

    /** Returns options under which contacts at one time do chain, since two movements on one day may have come in either order. */
    public static ChainOptions defaults() {
        return new ChainOptions(false, Execution.defaults());
    }

    /** Returns a copy in which each contact of a chain must come later than the one before. Spells that overlap still chain. */
    public ChainOptions withStrictOrder() {
        return new ChainOptions(true, execution);
    }

    /** Returns a copy that runs this way. */
    public ChainOptions withExecution(Execution how) {
        return new ChainOptions(strict, how);
    }

    /** Returns whether contacts at one time do not chain. */
    public boolean hasStrictOrder() {
        return strict;
    }

    Execution execution() {
        return execution;
    }

    /** The execution is left out, as it changes no result. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainOptions that && strict == that.strict;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(strict);
    }
}
