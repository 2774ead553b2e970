package dev.firebreak.internal.inference;

import java.io.Serializable;

/**
 * How and when one host passed through the disease. A time after now is infinite.
 *
 * @param infected when it left the susceptible
 * @param infectious when it became infectious
 * @param recovered when that ended
 * @param escapedUntil the contacts before this failed to infect it
 * @param from the contacts between this and {@code until} can pass it on; neither lies on an instant of contact
 * @param until never after now
 */
record Course(
        Origin origin,
        double infected,
        double infectious,
        double recovered,
        double escapedUntil,
        double from,
        double until)
        implements Serializable {
    /** What infected a host. At an instant that has a chance, and in continuous time a density. */
    enum Origin {
        FIRST_CASE,
        IMPORTED,
        AT_INSTANT,
        IN_TIME;

        /** The outside counts as a contact. Other cases have no latent period. */
        boolean isContact() {
            return this == AT_INSTANT || this == IN_TIME;
        }
    }

    boolean infectsAt(double time) {
        return from < time && time < until;
    }

    /** Returns the stage of {@link HostEvidence} that it has reached at some time. */
    int stageAt(double time) {
        if (time < infectious) {
            return time < infected ? HostEvidence.SUSCEPTIBLE : HostEvidence.LATENT;
        }
        return time < recovered ? HostEvidence.INFECTIOUS : HostEvidence.RECOVERED;
    }

    int stageNow() {
        return stageAt(Double.MAX_VALUE);
    }

    boolean isAtInstant() {
        return origin == Origin.AT_INSTANT;
    }

    /** Returns the logarithm of the chance or density of this infection under a hazard, which at an instant is a dose. */
    double logInfection(double hazard) {
        return Logs.log(infection(hazard));
    }

    double infection(double hazard) {
        return isAtInstant() ? Logs.chance(hazard) : hazard;
    }
}
