package dev.firebreak.protection;

/**
 * A quick estimate of the objective on a {@link Remnant}, and of what each item adds to it. It steers the search, and none
 * of its numbers is reported.
 */
interface Guide extends Remnant.Listener {
    /** Catches up with the changes. */
    void settle();

    /** Returns the objective as last settled, in the guide's own unit. */
    double value();

    /** Returns for each item that is present a first-order estimate of its effect. The array is reused. */
    double[] slopes();

    /** Returns how much higher the objective is with an item than without, allowing for nearby changes since settling. */
    double effect(int item);

    /** Remembers the settled state. */
    void save();

    /** Returns to the remembered state. The caller puts the remnant back as it was. */
    void revert();

    /** Returns the steps taken so far, each about one visit to a link. */
    long work();
}
