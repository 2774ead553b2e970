package dev.firebreak.internal.inference;

import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * How early each host can be infected from some first cases, within the limits that the evidence sets. It ignores any limit that makes a later
 * infection better than an earlier, so a host that it does not reach cannot be infected at all.
 */
final class Reach {
    /** The earliest time at which each host is infectious, which is infinite if it is never infected. */
    final double[] infectious;

    /** The earliest contact with which it can pass that on. */
    final double[] passesFrom;

    final int[] hops;

    /** The earliest start. */
    final double start;

    private final Problem problem;
    private final EventHeap due = new EventHeap();

    Reach(Problem problem, int[] sources) {
        this.problem = problem;
        infectious = Vectors.filled(problem.size(), Limits.OPEN);
        passesFrom = infectious.clone();
        hops = new int[problem.size()];
        double deadline = deadline(problem);
        double earliest = problem.hasFirstCase ? Limits.OPEN : problem.start.from();
        for (int source : sources) {
            double time = firstTime(problem, source, deadline);
            earliest = Math.min(earliest, time);
            reach(source, time, false, 0);
        }
        start = earliest;
        for (int host = 0; problem.isOpen && start < Limits.OPEN && host < problem.size(); host++) {
            fromElsewhere(host);
        }
        BitSet done = new BitSet();
        while (!due.isEmpty()) {
            int host = (int) due.remove();
            if (!done.get(host)) {
                done.set(host);
                HostLinks links = problem.links.from(host);
                for (int link = links.first; link < links.end; link++) {
                    if (!done.get(links.other(link)) && problem.usual.rates[links.layer(link)] > 0) {
                        infect(
                                links.other(link),
                                links,
                                link,
                                passesFrom[host],
                                passesUntil(problem, host),
                                hops[host] + 1);
                    }
                }
            }
        }
    }

    /** Returns by when somebody was surely infected. */
    static double deadline(Problem problem) {
        return Arrays.stream(problem.evidence.observed())
                .mapToDouble(host -> problem.evidence.of(host).limits.infectedTo())
                .reduce(problem.now, Math::min);
    }

    /** Returns the earliest time before a deadline at which a host can be the first case, or infinity. */
    static double firstTime(Problem problem, int host, double deadline) {
        Limits limits = problem.evidence.of(host).limits;
        double earliest = Math.max(problem.start.from(), limits.earliest(null));
        double time = problem.start.isExact()
                ? earliest
                : inside(problem, earliest, Math.min(problem.start.to(), limits.latest(null)));
        if (problem.isCandidate(host) && problem.logChosen(host, time) == Logs.IMPOSSIBLE) {
            time = problem.links.outside(host).timeOf(0, time, 0);
        }
        boolean isInRange = problem.start.isExact() ? time == problem.start.from() : time < problem.start.to();
        return problem.isCandidate(host) && isInRange && time < Math.min(deadline, limits.latest(null))
                ? time
                : Limits.OPEN;
    }

    /**
     * Returns the earliest time in a range that a density can reach. The very beginning has no chance, so contacts of that instant are missed, unless
     * the range stands for an exact time.
     */
    private static double inside(Problem problem, double from, double to) {
        return to - from > 4 * problem.tolerance ? from + 2 * problem.tolerance : from;
    }

    /** Returns up to when a host can pass the infection on at the latest. */
    static double passesUntil(Problem problem, int host) {
        Limits limits = problem.evidence.of(host).limits;
        return Math.min(
                problem.exposedUntil(host),
                Math.min(limits.recoveredTo(), limits.infectiousTo() + problem.usual.infectious.most())
                        - problem.tolerance);
    }

    private void fromElsewhere(int host) {
        Limits limits = problem.evidence.of(host).limits;
        double arrival = problem.arrival(host, start);
        if (arrival >= limits.earliest(null) && arrival < limits.latest(null)) {
            reach(host, arrival, false, 0);
        }
        if (problem.usual.outside > 0) {
            infect(host, problem.links.outside(host), 0, start, problem.now, 0);
        }
    }

    private void infect(int host, HostLinks links, int link, double from, double until, int steps) {
        Limits limits = problem.evidence.of(host).limits;
        Stay latent = problem.usual.latent;
        double begin = Math.max(from, limits.earliest(latent));
        double end = Math.min(until, Math.min(limits.latest(latent), problem.exposedUntil(host)));
        double time = begin < end ? links.timeOf(link, begin, 0) : Limits.OPEN;
        if (time < end && links.origin(link, time) == Course.Origin.IN_TIME && begin > from) {
            time = links.timeOf(link, inside(problem, begin, limits.latest(latent)), 0);
        }
        double onset = latent == null
                ? time
                : latent.isFixed()
                        ? time + latent.least()
                        : Math.max(
                                time + 2 * problem.tolerance,
                                inside(problem, limits.infectiousFrom(), limits.infectiousTo()));
        if (time < end && onset < limits.infectiousTo()) {
            reach(host, onset, latent == null, steps);
        }
    }

    private void reach(int host, double onset, boolean missesItsInstant, int steps) {
        if (onset < infectious[host]) {
            infectious[host] = onset;
            passesFrom[host] =
                    onset + (missesItsInstant || !problem.isReplayed ? problem.tolerance : -problem.tolerance / 4);
            hops[host] = steps;
            due.add(Math.max(0, passesFrom[host] - problem.start.from() + problem.tolerance), host);
        }
    }

    boolean has(int host) {
        return infectious[host] < Limits.OPEN;
    }

    /** Returns the sure case with the earliest deadline among those that are not reached, or -1. */
    int firstMissed() {
        return Arrays.stream(problem.evidence.observed())
                .filter(host -> problem.evidence.of(host).isSureCase() && !has(host))
                .boxed()
                .min(Comparator.comparingDouble(
                        host -> problem.evidence.of(host).limits.infectedTo()))
                .orElse(-1);
    }

    /** Returns all hosts that may have led to one as the first case, and perhaps a few more; the nearest come first. */
    static IntArrayList sourcesOf(Problem problem, int target) {
        double[] lastContact = Vectors.filled(problem.size(), -Limits.OPEN);
        double deadline = deadline(problem);
        Stay latent = problem.usual.latent;
        IntArrayList sources = new IntArrayList();
        EventHeap due = new EventHeap();
        BitSet done = new BitSet();
        lastContact[target] = Limits.OPEN;
        for (due.add(0, target); !due.isEmpty(); ) {
            int host = (int) due.remove();
            if (done.get(host)) {
                continue;
            }
            done.set(host);
            double first = firstTime(problem, host, deadline);
            if (first < Limits.OPEN && first <= lastContact[host] + problem.tolerance) {
                sources.add(host);
            }
            Limits limits = problem.evidence.of(host).limits;
            double latest = Math.min(
                    Math.min(limits.latest(latent), problem.exposedUntil(host)),
                    lastContact[host]
                            + (latent != null && latent.isFixed()
                                    ? problem.tolerance - latent.least()
                                    : -problem.tolerance / 8));
            HostLinks links = problem.links.to(host);
            for (int link = links.first; link < links.end; link++) {
                int other = links.other(link);
                double time = links.lastContact(link, Math.min(latest, passesUntil(problem, other)));
                if (!done.get(other)
                        && time > lastContact[other]
                        && time >= Math.max(limits.earliest(latent), problem.start.from() - problem.tolerance)
                        && time >= problem.evidence.of(other).limits.infectiousFrom() - problem.tolerance) {
                    lastContact[other] = time;
                    due.add(Math.max(0, problem.now - time), other);
                }
            }
        }
        return sources;
    }
}
