package dev.firebreak.internal.scenario;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.timed.TimedContacts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The one-way records of a replay, as their targets receive them. They are numbered in time order, on through the repeats. A spell is
 * received as it begins. A record from an immune node is received like any other.
 */
public final class Receipts {
    /** In place of a number, where no receipt is left. */
    public static final long NONE = -1;

    private final double[] times;
    private final int[] hosts;
    private final int[] firstOfHost;
    private final int[] nextOfHost;
    private final double cycle;
    private final boolean repeats;
    private final double tolerance;

    /** Takes the records of the whole network. */
    Receipts(TimedContacts records, Hosts among, Playback playback) {
        cycle = playback.cycle();
        repeats = playback.repeats();
        tolerance = playback.tolerance();
        int[] received = IntStream.range(0, records.size())
                .filter(record -> among.host(records.target(record)) >= 0)
                .toArray();
        times = Arrays.stream(received).mapToDouble(records::start).toArray();
        hosts = Arrays.stream(received)
                .map(record -> among.host(records.target(record)))
                .toArray();
        firstOfHost = new int[among.size()];
        nextOfHost = new int[hosts.length];
        Arrays.fill(firstOfHost, -1);
        for (int index = hosts.length - 1; index >= 0; index--) {
            nextOfHost[index] = firstOfHost[hosts[index]];
            firstOfHost[hosts[index]] = index;
        }
    }

    /** Returns how many come before the record repeats or ends. */
    public int inRound() {
        return times.length;
    }

    /** Returns how many come before an instant, which is the number of the first from then on. */
    public long countBefore(double time) {
        double open = Math.max(0, time - tolerance / 2);
        long round = repeats ? (long) (open / cycle) : 0;
        return round * times.length + Vectors.countBelow(times, open - (double) round * cycle);
    }

    /** Returns the time of a receipt, or NaN if the record is over. */
    public double time(long number) {
        if (number == NONE || times.length == 0 || (!repeats && number >= times.length)) {
            return Double.NaN;
        }
        long round = number / times.length;
        return (double) round * cycle + times[index(number)];
    }

    public int host(long number) {
        return hosts[index(number)];
    }

    /** Returns a host's first receipt from some number on. */
    public long firstOf(int host, long from) {
        long number = firstOfHost[host] < 0 ? NONE : from - index(from) + firstOfHost[host];
        while (number != NONE && number < from) {
            number = nextOfSameHost(number);
        }
        return number;
    }

    public long nextOfSameHost(long number) {
        int index = index(number);
        if (nextOfHost[index] >= 0) {
            return number - index + nextOfHost[index];
        }
        return repeats ? number - index + times.length + firstOfHost[hosts[index]] : NONE;
    }

    private int index(long number) {
        return (int) (number % times.length);
    }
}
