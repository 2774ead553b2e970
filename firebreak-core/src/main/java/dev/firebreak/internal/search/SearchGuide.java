package dev.firebreak.internal.search;

/**
 * A quick estimate of the objective on a {@link ResidualNetwork}, and of what each item adds to it. It steers the search, and none
 * of its numbers is reported.
 */
public interface SearchGuide extends ResidualNetwork.Listener {
    /** How much of the network beside its worst place is taken into account. */
    enum View {
        SHARP,
        WIDE,
        WIDER
    }

    /** Catches up with the changes. */
    void settle();

    /** Returns the objective as last settled, in the guide's own unit. Above a limit, any number above it will do. */
    double value(double limit);

    /** Says how widely the advice should look from now on, for a guide that has the choice. It must be settled. */
    default void look(View view) {}

    /** Returns for each item that is present a first-order estimate of its effect. The array is reused. */
    double[] slopes();

    /** Returns how much higher the objective is with an item than without, allowing for nearby changes since settling. */
    double effect(int item);

    /** Remembers the settled state. */
    void save();

    /** Returns to the remembered state. The remnant has been put back as it was. */
    void revert();

    /** Returns the steps taken so far, each about one visit to a link. */
    long work();
}
