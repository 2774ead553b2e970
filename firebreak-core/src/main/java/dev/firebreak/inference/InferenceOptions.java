package dev.firebreak.inference;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;

/**
 * How much work a {@link Posterior} takes. Immutable.
 *
 * @since 0.3.0
 */
public final class InferenceOptions {
    /** Diagnostics need about so many to be trusted themselves. */
    private static final long LEAST_DRAWS = 100;

    private static final long MOST_DRAWS = 200_000;

    private final long seed;
    private final long draws;
    private final double patience;
    private final Execution execution;

    private InferenceOptions(long seed, long draws, double patience, Execution execution) {
        this.seed = seed;
        this.draws = draws;
        this.patience = patience;
        this.execution = execution;
    }

    /** Returns 1,000 effective draws from a seed. */
    public static InferenceOptions seeded(long seed) {
        return new InferenceOptions(seed, 1_000, 1, Execution.defaults());
    }

    /** Returns a copy that goes on until the draws are worth so many independent ones, and at least 100. */
    public InferenceOptions withDraws(long count) {
        if (count < 1 || count > MOST_DRAWS) {
            throw new InputException(
                    Setting.DRAWS + " must lie between 1 and " + Words.whole(MOST_DRAWS) + ", not " + count);
        }
        return new InferenceOptions(seed, Math.max(LEAST_DRAWS, count), patience, execution);
    }

    /** Returns a copy that takes up to so many times the usual steps before it gives up. */
    public InferenceOptions withPatience(double multiple) {
        if (!(multiple > 0 && Double.isFinite(multiple))) {
            throw new InputException(Setting.PATIENCE + " must be a number above 0, not " + Words.number(multiple));
        }
        return new InferenceOptions(seed, draws, multiple, execution);
    }

    /** Returns a copy that runs this way. */
    public InferenceOptions withExecution(Execution how) {
        return new InferenceOptions(seed, draws, patience, how);
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the effective draws to reach. */
    public long draws() {
        return draws;
    }

    double patience() {
        return patience;
    }

    Execution execution() {
        return execution;
    }
}
