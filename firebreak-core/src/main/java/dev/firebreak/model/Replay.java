package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How a network's contacts are played in their order. A record of amount a gives the dose β·a·C, where C is the cycle, and infects
 * with the chance 1 − exp(−dose). So one β gives each link the same mean rate with and without a replay. Immutable.
 *
 * <pre>{@code
 * Network ward = Networks.read(Path.of("contacts.csv"), ReadOptions.defaults().withTimes());
 * Replay weekly = Replay.repeated().withCycle(7);
 * Scenario flu = Scenario.on(ward, Model.sir(weekly.beta(ward, 0.01), 0.25)).withReplay(weekly);
 * }</pre>
 */
public final class Replay implements Serializable {
    /** The β at which every contact infects. No dose at this rate is small enough to fail. Only simulations take it. */
    public static final double CERTAIN = 1e100;

    private final boolean repeats;
    private final double cycle;
    private final double start;
    private final boolean resumed;

    private Replay(boolean repeats, double cycle, double start) {
        this(repeats, cycle, start, false);
    }

    private Replay(boolean repeats, double cycle, double start, boolean resumed) {
        this.resumed = resumed;
        this.repeats = repeats;
        this.cycle = cycle;
        this.start = start;
    }

    /** Returns the record played over and over, with its own cycle, and with the first cases where that begins. */
    public static Replay repeated() {
        return new Replay(true, Double.NaN, 0);
    }

    /** Returns the record played once, after which the disease runs its course with no more contacts. */
    public static Replay once() {
        return new Replay(false, Double.NaN, 0);
    }

    /** Returns a copy with this cycle, in the unit of results. It must not be shorter than the record. */
    public Replay withCycle(double length) {
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InputException(Setting.CYCLE + " must be a length of time above 0, not " + Words.number(length));
        }
        return new Replay(repeats, length, start);
    }

    /** Returns a copy whose first cases appear at this time on the network's {@link Timeline}. It is time 0 of every result. */
    public Replay withStart(double time) {
        if (!Double.isFinite(time)) {
            throw new InputException(Setting.START + " must be a time, not " + Words.number(time));
        }
        return new Replay(repeats, cycle, time);
    }

    /** Returns a copy in which each simulated run draws its start evenly over the cycle. */
    public Replay withRandomStart() {
        return new Replay(repeats, cycle, Double.NaN);
    }

    /** Returns a copy that repeats from where the cycle begins, which is all that a threshold depends on. */
    @Internal
    public Replay forLongRun() {
        return new Replay(true, cycle, 0);
    }

    /** Returns a copy that goes on from a time, which may lie beyond the first cycle. */
    Replay resumedAt(double time) {
        return new Replay(repeats, cycle, time, true);
    }

    /** Returns whether an outbreak is already under way at the start. */
    @Internal
    public boolean isResumed() {
        return resumed;
    }

    /** Returns a copy that is played once. */
    Replay withoutRepeats() {
        return new Replay(false, cycle, start);
    }

    /** Returns whether the record is played over and over. */
    public boolean repeats() {
        return repeats;
    }

    /** Returns when the first cases appear; empty if that is random. */
    public OptionalDouble start() {
        return Double.isNaN(start) ? OptionalDouble.empty() : OptionalDouble.of(start);
    }

    /**
     * Returns the cycle on a network.
     *
     * @throws InputException if it has no times, or its record is longer
     */
    public double cycle(Network network) {
        TimelineStorage timeline = TimelineStorage.playable(network.storage().timeline());
        if (Double.isNaN(cycle)) {
            return timeline.cycle();
        }
        if (timeline.weights() == TimelineStorage.Weights.RATES_WHILE_PRESENT) {
            throw new InputException("these links have no times, and so no cycle; leave " + Setting.CYCLE + " out");
        }
        TimedContacts contacts = timeline.contacts();
        double tolerance = TimelineStorage.SAME_INSTANT * timeline.cycle();
        if (cycle < contacts.lastEnd() - tolerance || cycle <= contacts.start(contacts.size() - 1) + tolerance) {
            throw new InputException(Setting.CYCLE + " is " + Words.number(cycle) + ", but the last contact "
                    + (contacts.hasSpells() ? "ends " : "comes ")
                    + Words.number(contacts.lastEnd()) + (timeline.clock().isInDays() ? " days" : "")
                    + " after the cycle begins; give a longer one, such as "
                    + Words.number(timeline.cycle()) + ", or cut the record with " + Setting.FROM + " and "
                    + Setting.TO);
        }
        return cycle;
    }

    /** Returns the β at which a record of amount 1 infects with some chance. For spells, that is one unit of time at weight 1. */
    public double beta(Network network, double chance) {
        return beta(network, chance, 1);
    }

    /** Returns the β at which some amount of contact infects with some chance; {@link #CERTAIN} for a chance of 1. */
    public double beta(Network network, double chance, double amount) {
        double length = cycle(network);
        if (!(chance >= 0 && chance <= 1)) {
            throw new InputException(Setting.CHANCE + " must lie between 0 and 1, not " + Words.number(chance));
        }
        if (!(amount > 0 && Double.isFinite(amount))) {
            throw new InputException(Setting.CHANCE_PER + " must be above 0, not " + Words.number(amount));
        }
        if (TimelineStorage.playable(network.storage().timeline()).weights() == TimelineStorage.Weights.ALL_ONE) {
            throw new InputException(Setting.UNWEIGHTED
                    + " makes all links equal however often they meet, so no one chance holds for every contact; leave it out, or give "
                    + Setting.BETA);
        }
        if (TimelineStorage.playable(network.storage().timeline()).weights()
                == TimelineStorage.Weights.RATES_WHILE_PRESENT) {
            throw new InputException(
                    Setting.CHANCE + " is that of a contact, and these links have no times; give " + Setting.BETA);
        }
        return chance == 1 ? CERTAIN : -StrictMath.log1p(-chance) / (length * amount);
    }

    /** Returns the chance that a record of amount 1 infects at some β. */
    public double chance(Network network, double beta) {
        if (beta < 0) {
            throw new InputException("beta must be 0 or more, not " + Words.number(beta));
        }
        return -StrictMath.expm1(-beta * cycle(network));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Replay that
                && repeats == that.repeats
                && resumed == that.resumed
                && Double.compare(cycle, that.cycle) == 0
                && Double.compare(start, that.start) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(repeats, cycle, start);
    }

    @Override
    public String toString() {
        return (repeats ? "repeated" : "played once") + (Double.isNaN(cycle) ? "" : ", cycle " + Words.number(cycle))
                + ", from " + (Double.isNaN(start) ? "a random time" : "time " + Words.number(start));
    }
}
