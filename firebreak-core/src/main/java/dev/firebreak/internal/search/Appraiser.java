package dev.firebreak.internal.search;

/** Estimates an objective for a {@link BudgetSearch}. The same plan always gets the same answer, and none of it is reported. */
public interface Appraiser {
    /** Returns the objective after a plan, in the appraiser's own unit. */
    double value(int[] plan);

    /** Returns in how many ways it can judge the effects. The first is the most trusted. */
    int views();

    /** Returns for each candidate how much higher the objective is with it than without, the rest of a plan being removed. */
    double[] effects(int[] plan, int view);

    /** Returns the steps taken so far, each about one visit to a link. */
    long work();
}
