package dev.firebreak.internal.numeric;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;

/** Keeps a computed probability within its range, without letting that hide a wrong one. */
public final class Probabilities {
    /** Far above the error of any solver, also at the worst of a million nodes, and far below a wrong quantity's. */
    private static final double ROUNDING = 1e-4;

    private Probabilities() {}

    /**
     * Returns a share or chance with the rounding past 0 or 1 taken off. NaN stays.
     *
     * @throws ConvergenceException if it lies further out than rounding explains
     */
    public static double trimmed(double value) {
        if (value < -ROUNDING || value > 1 + ROUNDING) {
            throw new ConvergenceException("a share of the nodes came out as " + Words.number(value)
                    + ", which is impossible; use " + Work.SIMULATE + ", and please report this");
        }
        return Math.max(0, Math.min(1, value));
    }
}
