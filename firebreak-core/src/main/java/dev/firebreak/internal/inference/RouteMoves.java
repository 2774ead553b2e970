package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives a case another way of having been infected: the unseen cases that lead to it alone make room for others, found by a walk backwards. Moves
 * of one host would have to build the second way beside the first, which on a sparse network happens too seldom.
 */
final class RouteMoves {
    private static final int LONGEST = 5;
    private static final int GRAFT_WALKS = 1_000;

    private final History history;
    private final Problem problem;
    private final RandomStream dice;
    private final CourseProposals proposals;

    /** The seen hosts, the earliest first. */
    private final int[] seen;

    private final IntArrayList walk = new IntArrayList();

    RouteMoves(History history, RandomStream dice) {
        this.history = history;
        this.dice = dice;
        problem = history.problem;
        proposals = new CourseProposals(history, dice);
        seen = Arrays.stream(problem.evidence.observed())
                .filter(problem::isSeen)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        host -> problem.evidence.of(host).seenBy()))
                .mapToInt(host -> host)
                .toArray();
    }

    void move() {
        history.steps += 10;
        if (seen.length == 0) {
            return;
        }
        // A walk meets the outbreak as often as that was large at the time, so the r-th case is tried in proportion to
        // 1/r.
        int host = seen[Math.min(seen.length, (int) Logs.exp(dice.uniform() * Logs.log(seen.length + 1))) - 1];
        host = dice.below(2) == 0 ? host : stepBack(host);
        Course course = host < 0 ? null : history.course(host);
        if (course != null && course.origin() != Course.Origin.FIRST_CASE) {
            double latest =
                    Math.min(problem.now, problem.evidence.of(host).limits.infectedTo());
            if (walk(host, latest)) {
                reroute(host, latest);
            }
        }
    }

    /** Tries to give a case that is impossible as it stands any route that makes it possible. This is no move of a chain. */
    void graft(int host) {
        double latest = Math.min(problem.now, problem.evidence.of(host).limits.infectedTo());
        Course old = history.course(host);
        for (int attempt = 0; attempt < GRAFT_WALKS; attempt++) {
            if (walk(host, latest) && walk.intStream().allMatch(other -> history.course(other) == null)) {
                IntArrayList fresh = walk.clone();
                fresh.add(0, host);
                history.set(host, null);
                if (grow(fresh, latest) > Logs.IMPOSSIBLE) {
                    return;
                }
                fresh.forEach((int each) -> history.set(each, null));
                history.set(host, old);
            }
        }
    }

    /** Infects some hosts, from the last to the first, and returns the logarithm of the weight of that. */
    private double grow(IntArrayList hosts, double latest) {
        double logWeight = 0;
        for (int place = hosts.size() - 1; place >= 0 && logWeight > Logs.IMPOSSIBLE; place--) {
            confine(hosts.getInt(place), hosts.getInt(0), latest);
            Weighted drawn = proposals.draw(0);
            logWeight += drawn.logWeight();
            history.set(hosts.getInt(place), drawn.course());
        }
        return logWeight;
    }

    private int stepBack(int host) {
        HostLinks links = problem.links.to(host);
        return links.size() == 0 ? -1 : links.other(links.first + dice.below(links.size()));
    }

    /** Walks back from a host, and returns whether an infection could have come that way. */
    private boolean walk(int host, double latest) {
        walk.clear();
        int at = host;
        for (int step = dice.below(LONGEST + 1); step > 0; step--) {
            at = stepBack(at);
            history.steps += 3;
            if (at < 0
                    || at == host
                    || walk.contains(at)
                    || problem.isSeen(at)
                    || problem.evidence.of(at).limits.infectiousFrom() >= latest) {
                return false;
            }
            walk.add(at);
        }
        HostLinks links = problem.links.to(at);
        history.steps += links.size();
        for (int link = links.first; link < links.end; link++) {
            Course other = history.course(links.other(link));
            if (other != null
                    && other.from() < latest
                    && links.other(link) != host
                    && !walk.contains(links.other(link))) {
                return true;
            }
        }
        return problem.isOpen;
    }

    /** Returns the unseen cases that lead to a host and to no other, from its infector back. The outside is passed over. */
    private IntArrayList route(int host) {
        IntArrayList route = new IntArrayList();
        int[] cause = {host};
        while (route.size() < LONGEST) {
            History.Case child = requireNonNull(history.caseOf(cause[0]));
            if (child.causes - history.openness(child) != 1) {
                break;
            }
            history.forEachCause(
                    child,
                    (source, links, link) ->
                            cause[0] = history.hazard(links, link, child.course) > 0 ? source : cause[0]);
            if (cause[0] == history.source() || problem.isSeen(cause[0])) {
                break;
            }
            proposals.targets.gather(cause[0]);
            if (proposals.targets.dependants() != 1) {
                break;
            }
            route.add(cause[0]);
        }
        return route;
    }

    private void reroute(int host, double latest) {
        IntArrayList old = route(host);
        if (old.equals(walk)
                || walk.intStream().anyMatch(other -> history.course(other) != null && !old.contains(other))) {
            return;
        }
        IntArrayList fresh = walk.clone();
        double logOld = -logWalk(host, old);
        double logNew = -logWalk(host, fresh);
        old.add(0, host);
        fresh.add(0, host);
        List<Course> courses = new ArrayList<>();
        for (int each : old) {
            Course course = requireNonNull(history.course(each));
            courses.add(course);
            history.set(each, null);
            confine(each, host, latest);
            logOld += proposals.logWeight(course);
        }
        logNew += grow(fresh, latest);
        // The way back exists only if the new cases are just the host's route.
        if (!(logOld > Logs.IMPOSSIBLE
                && Logs.accepts(logNew, logOld, dice)
                && route(host).equals(walk))) {
            fresh.forEach((int each) -> history.set(each, null));
            for (int place = old.size() - 1; place >= 0; place--) {
                history.set(old.getInt(place), courses.get(place));
            }
        }
    }

    private void confine(int each, int host, double latest) {
        proposals.gather(each);
        Limits own = problem.evidence.of(each).limits;
        proposals.confine(
                each == host
                        ? proposals.targets.narrow(own)
                        : own.infectious(-Limits.OPEN, Math.min(problem.now, latest + problem.tolerance)),
                false);
    }

    /** Returns the logarithm of the chance of a walk of its length. */
    private double logWalk(int host, IntArrayList route) {
        double chance = 1;
        int at = host;
        for (int next : route) {
            HostLinks links = problem.links.to(at);
            chance *= (double) IntStream.range(links.first, links.end)
                            .filter(link -> links.other(link) == next)
                            .count()
                    / links.size();
            at = next;
        }
        return Logs.log(chance);
    }
}
