package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import org.hipparchus.util.FastMath;

/** Exponentials and logarithms that give the same bits on every machine, at about twice the speed of {@link StrictMath}. */
final class Logs {
    static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

    /** Below this, two terms of the series are more exact than the difference from 1. */
    private static final double SMALL = 1e-5;

    private Logs() {}

    static double log(double value) {
        return value == 1 ? 0 : FastMath.log(value);
    }

    static double exp(double value) {
        return value == 0 ? 1 : FastMath.exp(value);
    }

    /** Returns the chance that a dose infects, 1 − exp(−dose). */
    static double chance(double dose) {
        return dose < SMALL ? dose * (1 - dose / 2) : 1 - FastMath.exp(-dose);
    }

    /** Returns the dose that infects with a chance. */
    static double dose(double chance) {
        return chance < SMALL ? chance * (1 + chance / 2) : -FastMath.log(1 - chance);
    }

    /** Returns whether the rule of Metropolis and Hastings takes a proposal. One that is possible always replaces one that is not. */
    static boolean accepts(double logProposed, double logCurrent, RandomStream dice) {
        return logProposed > IMPOSSIBLE && (logProposed >= logCurrent || logCurrent - logProposed < dice.exponential());
    }
}
