package dev.firebreak.internal.ode;

/** A system of differential equations over several long arrays, of which only a few totals are followed through time. */
public interface StiffSystem {
    /** Returns the state, which the integrator moves in place. */
    double[][] state();

    /** Returns the totals at time 0. */
    double[] startTotals();

    /**
     * Adds one step of a stable, first-order method to a change, which is zero if the step is the first from the state.
     *
     * @return how far the totals have moved since the state, given how far they had before this step
     */
    double[] advance(double[][] change, double step, boolean first, double[] totalsChange);

    /** Puts a state that has just moved back within its bounds. */
    void settle();

    /** Returns how much the error of a change matters, where 1 would make the results worthless. */
    double weigh(double[][] error, double[][] change);
}
