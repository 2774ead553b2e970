package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a plausible history with few cases but those that were seen. From the latest case backwards, each gets an infector: another case if one
 * fits, and otherwise an unseen host on a short way to one. Only infectors that can be {@link Reach reached} in time are taken, so every chain ends at
 * the first case or elsewhere. Fixed periods and tests without errors can still leave contradictions.
 */
final class BackwardPlan {
    /** Ways to a seen case are known over so many unseen hosts. */
    private static final int GUIDED_HOPS = 4;

    /** Costs are in generations by which a time is off. These keep a choice for when there is no better. */
    private static final double COST_OF_HOP = 3;

    private static final double COST_OF_ELSEWHERE = 4;
    private static final double COST_OF_CONFLICT = 50;
    private static final int ELSEWHERE = -1;

    private final Problem problem;
    private final Values values;
    private final Reach reach;
    private final int source;
    private final RandomStream dice;
    private final double generation;
    private final double infectiousPeriod;
    private final Map<Integer, Need> needs = new TreeMap<>();
    private final PriorityQueue<Turn> turns = new PriorityQueue<>(Comparator.comparingDouble(turn -> -turn.deadline));

    /** By the number of hops, the earliest seen case that can lead to each host. */
    private final List<double[]> upstream = new ArrayList<>();

    /** A host that is to be infectious by some time. */
    private static final class Need {
        double deadline = Limits.OPEN;
        double lastChild = -Limits.OPEN;

        @Nullable
        Choice choice;
    }

    private record Turn(int host, double deadline) {}

    private record Choice(int infector, Course.Origin origin, double time, double infectorBy, double cost) {}

    /** The source is -1 if there is no first case. */
    BackwardPlan(Problem problem, Reach reach, int source, RandomStream dice) {
        this.problem = problem;
        this.reach = reach;
        this.source = source;
        this.dice = dice;
        values = problem.usual;
        generation = values.generation(problem.span());
        infectiousPeriod = Math.min(values.infectious.mean(), problem.span());
    }

    /** Returns by when a host that was seen should be infectious; NaN if it was not, or is a positive that cannot be reached in time. */
    static double seenBy(Problem problem, Reach reach, int host) {
        HostEvidence seen = problem.evidence.of(host);
        double latest = Math.min(problem.now, seen.limits.infectiousTo());
        for (int test = 0; test < seen.tests(); test++) {
            if (seen.isPositive(test) && reach.infectious[host] < seen.testTime(test)) {
                return Math.min(latest, seen.testTime(test));
            }
        }
        return seen.isSureCase() ? latest : Double.NaN;
    }

    History build(double[] numbers) {
        for (int host : problem.evidence.observed()) {
            double latest = seenBy(problem, reach, host);
            if (!Double.isNaN(latest)) {
                double room = Math.min(latest - reach.infectious[host], infectiousPeriod);
                require(host, Math.max(reach.infectious[host], latest - room * (0.01 + 0.98 * dice.uniform())));
            }
        }
        guide();
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            Need need = need(turn.host);
            if (turn.host != source && turn.deadline == need.deadline) {
                choose(turn.host, need);
            }
        }
        return history(numbers);
    }

    private Need need(int host) {
        return needs.computeIfAbsent(host, absent -> new Need());
    }

    private void require(int host, double deadline) {
        Need need = need(host);
        if (deadline < need.deadline) {
            need.deadline = deadline;
            turns.add(new Turn(host, deadline));
        }
    }

    private void guide() {
        double[] earliest = Vectors.filled(problem.size(), Limits.OPEN);
        needs.forEach((host, need) -> earliest[host] = need.deadline);
        if (source >= 0) {
            earliest[source] = reach.start;
        }
        for (double[] last = earliest; upstream.size() < GUIDED_HOPS; last = upstream.get(upstream.size() - 1)) {
            double[] next = Vectors.filled(problem.size(), Limits.OPEN);
            for (int host = 0; host < last.length; host++) {
                if (last[host] < problem.now && reach.passesFrom[host] < problem.now) {
                    HostLinks links = problem.links.from(host);
                    for (int link = links.first; link < links.end; link++) {
                        next[links.other(link)] =
                                Math.min(next[links.other(link)], links.timeOf(link, last[host] + shortestHop(), 0));
                    }
                }
            }
            upstream.add(next);
        }
    }

    /** Returns the time that the guide allows for each unseen host. */
    private double shortestHop() {
        return generation / 3;
    }

    /** Returns over how many more unseen hosts a seen case can make a host infectious before some time; the most that are known if none can. */
    private int hops(int host, double time) {
        return IntStream.range(0, GUIDED_HOPS)
                .filter(hop -> upstream.get(hop)[host] < time)
                .findFirst()
                .orElse(GUIDED_HOPS);
    }

    /** Returns how early that is. A chain that went back further would miss the seen case. */
    private double guided(int host, double time) {
        int hops = hops(host, time);
        return hops == GUIDED_HOPS ? -Limits.OPEN : upstream.get(hops)[host];
    }

    private void choose(int host, Need need) {
        Choice best = best(host, need, true);
        best = best != null ? best : best(host, need, false);
        need.choice = best;
        if (best != null && best.infector != ELSEWHERE) {
            require(best.infector, best.infectorBy);
            need(best.infector).lastChild = Math.max(need(best.infector).lastChild, best.time);
        }
    }

    private @Nullable Choice best(int host, Need need, boolean avoidsConflict) {
        Limits limits = problem.evidence.of(host).limits;
        Stay latent = values.latent;
        boolean isFree = latent != null && !latent.isFixed();
        double least = latent == null ? 0 : latent.least();
        double from = limits.earliest(latent);
        if (avoidsConflict) {
            from = Math.max(
                    from,
                    isFree
                            ? afterTests(host, HostEvidence.LATENT, need.deadline)
                            : earliestOnset(host, need.lastChild) - least);
        }
        double to = Math.min(
                Math.min(limits.latest(latent), problem.exposedUntil(host)),
                need.deadline - (isFree ? problem.tolerance : least) + problem.tolerance / 8);
        double usual = need.deadline - (latent == null ? 0 : latent.mean() * (isFree ? 0.5 + dice.uniform() : 1));
        double wanted =
                Math.min(to, Math.max(usual, guided(host, need.deadline + shortestHop() / 2) - shortestHop() / 2));
        List<Choice> choices = new ArrayList<>();
        HostLinks links = problem.links.to(host);
        for (int link = links.first; link < links.end; link++) {
            int other = links.other(link);
            double time = values.rates[links.layer(link)] == 0
                    ? Double.NaN
                    : contact(
                            links,
                            link,
                            Math.max(from, reach.passesFrom[other]),
                            Math.min(to, Reach.passesUntil(problem, other)),
                            afterOnset(other, wanted, to));
            if (!Double.isNaN(time)) {
                choices.add(through(
                        other,
                        host,
                        links.origin(link, time),
                        time,
                        Math.abs(time - wanted) / generation + dice.exponential() / 2));
            }
        }
        double outside = values.outside > 0
                ? contact(problem.links.outside(host), 0, Math.max(from, reach.start), to, wanted)
                : Double.NaN;
        if (!Double.isNaN(outside)) {
            choices.add(new Choice(
                    ELSEWHERE,
                    Course.Origin.IN_TIME,
                    outside,
                    0,
                    COST_OF_ELSEWHERE + Math.abs(outside - wanted) / generation));
        }
        double arrival = problem.arrival(host, reach.start);
        if (arrival >= limits.earliest(null) && arrival <= need.deadline && arrival < limits.latest(null)) {
            choices.add(new Choice(
                    ELSEWHERE,
                    Course.Origin.IMPORTED,
                    arrival,
                    0,
                    COST_OF_ELSEWHERE + (need.deadline - arrival) / generation));
        }
        return choices.stream().min(Comparator.comparingDouble(Choice::cost)).orElse(null);
    }

    /** Returns a time near the wanted one at which another host is planned to be infectious, if there is one. */
    private double afterOnset(int other, double wanted, double to) {
        Need need = needs.get(other);
        return need != null && need.deadline > wanted && need.deadline < to
                ? need.deadline + (to - need.deadline) * dice.uniform()
                : wanted;
    }

    /** Returns a link's last contact before a wanted time, or its first after that; NaN if it has none in a range. */
    private double contact(HostLinks links, int link, double from, double to, double wanted) {
        double all = links.exposure(link, from, to);
        if (!(all > 0)) {
            return Double.NaN;
        }
        // A chain that ran to the very start of the range would leave no time for its earlier cases.
        double before =
                links.exposure(link, from, Math.min(to, Math.max(wanted, from + (to - from) * dice.uniform() / 2)));
        return links.timeOf(link, from, before > 0 ? 0.999 * before : 1e-3 * all);
    }

    private Choice through(int infector, int host, Course.Origin origin, double time, double costOfTime) {
        Need known = needs.get(infector);
        double lowest = earliestOnset(infector, Math.max(time, known == null ? time : known.lastChild));
        double earliest = reach.infectious[infector];
        double by = time
                - problem.tolerance
                - Math.min(infectiousPeriod, (time - Math.max(Math.max(earliest, lowest), guided(infector, time))) / 2)
                        * dice.uniform();
        by = known != null && known.deadline + problem.tolerance <= time
                ? known.deadline
                : Math.max(earliest, Math.min(by, time - problem.tolerance));
        double cost = costOfTime + (by < lowest || descends(infector, host) ? COST_OF_CONFLICT : 0);
        if (known != null) {
            cost += by == known.deadline ? (time - by) / infectiousPeriod : 1 + (known.deadline - by) / generation;
        } else if (infector != source) {
            int hops = hops(infector, time);
            hops += hops == GUIDED_HOPS ? reach.hops[infector] : 0;
            cost += COST_OF_HOP * (1 + hops) + (problem.evidence.of(infector).tests() > 0 ? 1 : 0);
        }
        return new Choice(infector, origin, time, by, cost);
    }

    private boolean descends(int host, int ancestor) {
        Need need = needs.get(host);
        for (int step = 0; need != null && need.choice != null && step < needs.size(); step++) {
            if (need.choice.infector == ancestor) {
                return true;
            }
            need = needs.get(need.choice.infector);
        }
        return false;
    }

    /** Returns how early a host can become infectious and still be so at some time. */
    private double earliestOnset(int host, double until) {
        return until == -Limits.OPEN
                ? until
                : Math.max(
                        until - values.infectious.most() + problem.tolerance,
                        afterTests(host, HostEvidence.INFECTIOUS, until));
    }

    /** Returns a time just after the last test before another time that rules a stage out. */
    private double afterTests(int host, int stage, double until) {
        HostEvidence seen = problem.evidence.of(host);
        for (int test = seen.testsBefore(until) - 1; test >= 0; test--) {
            if (seen.logTests(test, test + 1, stage, values) == Logs.IMPOSSIBLE) {
                return seen.testTime(test) + problem.tolerance;
            }
        }
        return -Limits.OPEN;
    }

    private History history(double[] numbers) {
        double earliest = problem.start.to();
        needs.values().forEach(need -> need.lastChild = -Limits.OPEN);
        for (Need need : List.copyOf(needs.values())) {
            if (need.choice != null) {
                earliest = Math.min(earliest, need.choice.time);
                if (need.choice.infector != ELSEWHERE) {
                    need(need.choice.infector).lastChild =
                            Math.max(need(need.choice.infector).lastChild, need.choice.time);
                }
            }
        }
        earliest = source < 0
                ? earliest
                : Math.min(
                        Math.min(earliest, need(source).deadline),
                        problem.evidence.of(source).limits.latest(null));
        double room = Math.min(
                generation,
                earliest
                        - Math.max(
                                reach.start, source < 0 ? reach.start : earliestOnset(source, need(source).lastChild)));
        double start = Math.max(reach.start, earliest - Math.max(0, room) * (0.01 + 0.98 * dice.uniform()));
        start = source < 0 || problem.logChosen(source, start) > Logs.IMPOSSIBLE ? start : reach.start;
        if (source >= 0) {
            need(source).choice = new Choice(ELSEWHERE, Course.Origin.FIRST_CASE, start, 0, 0);
        }
        History history = new History(problem, new History.Saved(numbers, start, source, new int[0], new Course[0]));
        CourseLaw law = new CourseLaw(history);
        needs.forEach((host, need) -> history.set(host, course(host, need, law, history.values())));
        return history;
    }

    /** A course that contradicts the evidence is left to be mended. */
    private Course course(int host, Need need, CourseLaw law, Values own) {
        Choice choice = need.choice != null
                ? need.choice
                : new Choice(
                        ELSEWHERE,
                        Course.Origin.IN_TIME,
                        Math.min(need.deadline, problem.now - problem.tolerance),
                        0,
                        0);
        Stay latent = own.latent(choice.origin);
        double onset = latent == null
                ? choice.time
                : latent.isFixed() ? choice.time + latent.least() : Math.max(need.deadline, Math.nextUp(choice.time));
        onset = onset < problem.now ? onset : Limits.OPEN;
        Limits limits = problem.evidence
                .of(host)
                .limits
                .recovered(Math.min(problem.now, need.lastChild + problem.tolerance), Limits.OPEN);
        Course found = law.from(host, choice.origin, choice.time, onset, limits, own, dice.uniform())
                .course();
        return found != null ? found : problem.course(host, choice.origin, choice.time, onset, Limits.OPEN);
    }
}
