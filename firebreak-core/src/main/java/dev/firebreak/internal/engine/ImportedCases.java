package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Scenario;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The hosts that are cases at their first arrival. Drawing them costs as much as they are many. All threads share it. */
public final class ImportedCases {
    private final Playback playback;
    private final Attendance.Arrivals arrivals;
    private final double chance;

    private ImportedCases(Playback playback, Attendance attendance, double chance) {
        this.playback = playback;
        this.chance = chance;
        arrivals = attendance.firstArrivals();
    }

    /** Returns null if a scenario imports none, and throws if it cannot. */
    public static @Nullable ImportedCases of(Scenario scenario, @Nullable Playback playback) {
        Attendance attendance = playback == null ? null : playback.attendance();
        if (scenario.imported() == 0) {
            return null;
        }
        if (playback == null || attendance == null) {
            throw new InputException(Setting.IMPORTED + " brings cases in as nodes arrive, and here none does; give "
                    + Setting.REPLAY + " with a table of stays, or say who is there when with " + Setting.PRESENT);
        }
        return new ImportedCases(playback, attendance, scenario.imported());
    }

    ImportedCases withChance(double other) {
        return new ImportedCases(playback, requireNonNull(playback.attendance()), other);
    }

    /** Draws those of a run that starts at some time, in their order. Runs with one key import the same hosts. */
    void draw(double start, long key, IntConsumer arrival) {
        RandomStream dice = new KeyedStream().of(key);
        double rate = -StrictMath.log1p(-chance);
        // The arrivals between two cases are geometric, as the whole part of an exponential number is.
        for (double index = first(start) + Math.floor(dice.exponential() / rate);
                index < arrivals.size();
                index += 1 + Math.floor(dice.exponential() / rate)) {
            arrival.accept((int) index);
        }
    }

    private int first(double start) {
        return arrivals.before(start - playback.tolerance() / 2);
    }

    int host(int arrival) {
        return arrivals.host(arrival);
    }

    double time(int arrival) {
        return arrivals.time(arrival);
    }

    /** Returns when the record ends, which a run waits for. */
    double end() {
        return Math.max(playback.recordEnd(), arrivals.size() == 0 ? 0 : arrivals.time(arrivals.size() - 1));
    }

    /** Returns how many are imported on average in runs of some length, or of any if that is NaN. For a random start it is the most. */
    public double mean(double length) {
        double start = Double.isNaN(playback.start()) ? 0 : playback.start();
        boolean hasEnd = !Double.isNaN(length + playback.start());
        return chance
                * ((hasEnd ? arrivals.before(start + length + playback.tolerance() / 2) : arrivals.size())
                        - first(start));
    }
}
