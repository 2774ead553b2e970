package dev.firebreak.internal.dynamics;

/** The totals of an outbreak from time 0 to its end, at any time between. */
public interface Course {
    double end();

    /** Returns whether it ended because it had settled, or at the time asked. */
    boolean isComplete();

    double[] totals(double time);

    /** Returns the rate of new cases; in discrete time, those of the step that ends then. */
    double incidence(double time);

    /** Returns when the prevalence is highest; the end if it only levels off. */
    double peakTime();
}
