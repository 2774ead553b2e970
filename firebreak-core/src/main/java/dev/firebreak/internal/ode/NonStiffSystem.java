package dev.firebreak.internal.ode;

import dev.firebreak.internal.parallel.RangeSplit;

/** Equations x′ = f(x) that are not stiff and start from x = 0, of which only a few totals are followed through time. */
public interface NonStiffSystem {
    /** Returns the split that work on x follows. */
    RangeSplit blocks();

    /** Returns the totals at time 0. */
    double[] startTotals();

    /**
     * Writes f(x). After a step, the last call was for the step's end, and its arrays hold until the next step.
     *
     * @return how far the totals at x are from those at time 0
     */
    double[] evaluate(double[] position, double[] slopes);

    /** Returns how much an error of the x that was last evaluated matters, where 1 would make the results worthless. */
    double weigh(double[] error, double time);
}
