package dev.firebreak.internal.inference;

import org.jspecify.annotations.Nullable;

/** The ranges in which a host's three times must lie, each from its lower end up to its upper. An infinite upper end includes infinity. */
record Limits(
        double infectedFrom,
        double infectedTo,
        double infectiousFrom,
        double infectiousTo,
        double recoveredFrom,
        double recoveredTo) {
    static final double OPEN = Double.POSITIVE_INFINITY;
    static final Limits NONE = new Limits(-OPEN, OPEN, -OPEN, OPEN, -OPEN, OPEN);

    Limits infected(double from, double to) {
        return new Limits(
                Math.max(infectedFrom, from),
                Math.min(infectedTo, to),
                infectiousFrom,
                infectiousTo,
                recoveredFrom,
                recoveredTo);
    }

    Limits infectious(double from, double to) {
        return new Limits(
                infectedFrom,
                infectedTo,
                Math.max(infectiousFrom, from),
                Math.min(infectiousTo, to),
                recoveredFrom,
                recoveredTo);
    }

    Limits recovered(double from, double to) {
        return new Limits(
                infectedFrom,
                infectedTo,
                infectiousFrom,
                infectiousTo,
                Math.max(recoveredFrom, from),
                Math.min(recoveredTo, to));
    }

    /** Returns the limits that a recovery sets for the time of becoming infectious. */
    Limits before(Stay infectious) {
        return infectious(
                infectious.isFixed() ? recoveredFrom - infectious.most() : -OPEN, recoveredTo - infectious.least());
    }

    /** Returns the earliest infection before a latent period, or before none. */
    double earliest(@Nullable Stay latent) {
        return latent != null && !latent.isFixed()
                ? infectedFrom
                : Math.max(infectedFrom, infectiousFrom - (latent == null ? 0 : latent.least()));
    }

    /** Returns the end of that range. */
    double latest(@Nullable Stay latent) {
        return Math.min(infectedTo, infectiousTo - (latent == null ? 0 : latent.least()));
    }
}
