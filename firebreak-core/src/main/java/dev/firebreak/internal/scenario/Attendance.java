package dev.firebreak.internal.scenario;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.timed.Presence;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which hosts are present as a replay goes on, and when they arrive. Times count from where the first cycle begins, and a record that repeats
 * brings the same visits in every cycle. Listing those present costs about as much as they are many. All threads share it.
 */
public final class Attendance {
    /** A roll call for fewer arrivals would cost more than it saves. */
    private static final int LEAST_BETWEEN_ROLLS = 16;

    private final Presence presence;
    private final double cycle;
    private final boolean repeats;
    private final double tolerance;

    /** The visits by their start, and the host of each visit. */
    private final int[] byStart;

    private final int[] hosts;
    private final double[] starts;

    /** Now and then in that order, the visits that are under way. A roll follows as many arrivals as the last has names, so all take linear memory. */
    private final List<int[]> rolls = new ArrayList<>();

    private final IntArrayList rollPlaces = new IntArrayList();

    /** Within one cycle, the visits with which an absent host comes; and those that are a host's first. */
    private final Arrivals arrivals;

    private final Arrivals firstArrivals;

    /** Some arrivals in time order. */
    public static final class Arrivals {
        private final int[] hosts;
        private final double[] times;

        private Arrivals(int[] hosts, double[] times) {
            this.hosts = hosts;
            this.times = times;
        }

        public int size() {
            return times.length;
        }

        public int host(int index) {
            return hosts[index];
        }

        public double time(int index) {
            return times[index];
        }

        /** Returns how many come before a time. */
        public int before(double time) {
            return Vectors.countBelow(times, time);
        }
    }

    Attendance(Presence presence, double cycle, boolean repeats, double tolerance) {
        this.presence = presence;
        this.cycle = cycle;
        this.repeats = repeats;
        this.tolerance = tolerance;
        hosts = new int[presence.visits()];
        for (int host = 0; host < presence.nodes(); host++) {
            Arrays.fill(hosts, presence.firstVisit(host), presence.firstVisit(host + 1), host);
        }
        byStart = IntStream.range(0, hosts.length).toArray();
        IntArrays.mergeSort(byStart, (one, other) -> Double.compare(presence.start(one), presence.start(other)));
        starts = Arrays.stream(byStart).mapToDouble(presence::start).toArray();
        callRolls();
        arrivals = arrivals(Arrays.stream(byStart).filter(this::isArrival).toArray(), 0);
        firstArrivals = arrivals(
                Arrays.stream(byStart)
                        .filter(visit ->
                                visit == presence.firstVisit(hosts[visit]) && presence.start(visit) < cycle + tolerance)
                        .toArray(),
                Double.NEGATIVE_INFINITY);
    }

    private void callRolls() {
        rolls.add(new int[0]);
        rollPlaces.add(0);
        for (int place = 1; place < byStart.length; place++) {
            if (place - rollPlaces.topInt() >= Math.max(LEAST_BETWEEN_ROLLS, rolls.get(rolls.size() - 1).length)) {
                rolls.add(underWay(rolls.size() - 1, place, starts[place - 1]).toArray());
                rollPlaces.add(place);
            }
        }
    }

    /** Returns those of the first visits that last beyond a time, given the last roll before them. */
    private IntStream underWay(int roll, int begun, double time) {
        return IntStream.concat(Arrays.stream(rolls.get(roll)), Arrays.stream(byStart, rollPlaces.getInt(roll), begun))
                .filter(visit -> presence.end(visit) > time);
    }

    private boolean isArrival(int visit) {
        double start = presence.start(visit);
        if (!repeats) {
            return start > 0;
        }
        return start > tolerance / 2
                ? start < cycle - tolerance / 2
                : presence.end(visit) > tolerance / 2 && !presence.isPresent(hosts[visit], cycle - tolerance);
    }

    private Arrivals arrivals(int[] visits, double earliest) {
        return new Arrivals(
                Arrays.stream(visits).map(visit -> hosts[visit]).toArray(),
                Arrays.stream(visits)
                        .mapToDouble(visit -> Math.max(earliest, presence.start(visit)))
                        .toArray());
    }

    /** Returns the time into the cycle, a little late, so that who comes or goes at that instant has done so. */
    private double phase(double time) {
        double late = time + tolerance / 2;
        return repeats ? late % cycle : late;
    }

    public boolean isPresent(int host, double time) {
        return presence.isPresent(host, phase(time));
    }

    /** Returns the hosts that are present, in the order of their arrival. */
    public int[] presentAt(double time) {
        double phase = phase(time);
        int begun = Vectors.countBelow(starts, Math.nextUp(phase));
        int roll = Arrays.binarySearch(rollPlaces.elements(), 0, rollPlaces.size(), begun);
        return underWay(roll >= 0 ? roll : -roll - 2, begun, phase)
                .map(visit -> hosts[visit])
                .toArray();
    }

    /** Returns for how long a host is present between two finite times. */
    public double timePresent(int host, double from, double to) {
        return repeats ? timeUpTo(host, to) - timeUpTo(host, from) : presence.timePresent(host, from, to);
    }

    private double timeUpTo(int host, double time) {
        double rounds = Math.floor(time / cycle);
        return rounds * presence.timePresent(host, 0, cycle) + presence.timePresent(host, 0, time - rounds * cycle);
    }

    /** Returns when some part of a host's time present in the cycle has passed; NaN if it has none. */
    public double timeOfPresence(int host, double part) {
        double left = part * presence.timePresent(host, 0, cycle);
        for (int visit = presence.firstVisit(host); visit < presence.firstVisit(host + 1); visit++) {
            double start = Math.max(0, presence.start(visit));
            double length = Math.min(cycle, presence.end(visit)) - start;
            if (left < length) {
                return start + left;
            }
            left -= Math.max(0, length);
        }
        return Double.NaN;
    }

    /** Returns the number of the first arrival after a time. Numbers go on through the cycles. */
    public long arrivalAfter(double time) {
        return (repeats ? ((long) ((time + tolerance / 2) / cycle)) * arrivals.size() : 0)
                + arrivals.before(Math.nextUp(phase(time)));
    }

    /** Returns when an arrival takes place; NaN if there are not so many. */
    public double arrivalTime(long number) {
        if (arrivals.size() == 0 || (!repeats && number >= arrivals.size())) {
            return Double.NaN;
        }
        long round = number / arrivals.size();
        return (double) round * cycle + arrivals.time((int) (number % arrivals.size()));
    }

    public int arrivingHost(long number) {
        return arrivals.host((int) (number % arrivals.size()));
    }

    /** Returns each host's first arrival. */
    public Arrivals firstArrivals() {
        return firstArrivals;
    }

    /** Visits the spans in which a host is present: those of one cycle, or all of a record that is played once. */
    public void forEachVisit(int host, Presence.SpanVisitor visitor) {
        presence.forEachPart(host, 0, repeats ? cycle : Double.POSITIVE_INFINITY, visitor);
    }
}
