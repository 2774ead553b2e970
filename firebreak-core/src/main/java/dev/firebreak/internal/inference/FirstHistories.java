package dev.firebreak.internal.inference;

import dev.firebreak.InputException;
import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Finds the histories from which chains start, far apart, and refuses evidence that no history fits. */
final class FirstHistories {
    /** Each try of a first case passes over the network. */
    private static final int MOST_SOURCES = 200;

    /** So many are compared where only tests with errors speak for any. */
    private static final int COMPARED_SOURCES = 5;

    /** The search gives up after so many plans, or a small one after about a second. */
    private static final int LEAST_PLANS = 12;

    private static final long STEPS_FOR_PLANS = 50_000_000;

    /** A plan is given up when so many sweeps have mended nothing more. */
    private static final int MOST_IDLE_SWEEPS = 100;

    /** A chain with too many cases starts with about this many times those that the seen ones need, and ten more. */
    private static final int SURPLUS = 3;

    private final Problem problem;
    private final RandomStream dice;

    private record Origin(int source, Reach reach, long seen) {}

    FirstHistories(Problem problem, RandomStream dice) {
        this.problem = problem;
        this.dice = dice;
    }

    /** Throws if some case cannot have been infected, whoever came first. */
    static void check(Problem problem) {
        Reach all = new Reach(problem, problem.candidates);
        int missed = all.firstMissed();
        if (all.start == Limits.OPEN) {
            throw new InputException("nobody can have been the first case: it must "
                    + (problem.needsPresence() ? "be present and " : "") + "appear "
                    + (problem.start.isExact()
                            ? "at " + problem.shown(problem.start.from())
                            : "between " + problem.shown(problem.start.from()) + " and "
                                    + problem.shown(problem.start.to()))
                    + ", no later than any other"
                    + (problem.usual.reported == 1
                            ? ", and be in the list; allow unlisted cases with " + Setting.REPORTED + ", or widen "
                            : "; widen ")
                    + Setting.START
                    + (problem.candidates.length < problem.size() ? " or the choice of first cases" : ""));
        }
        if (missed >= 0) {
            throw new InputException(contradiction(problem, missed)
                    .or(() -> absence(problem, missed))
                    .orElse("nothing could have infected " + Words.quote(problem.name(missed)) + " in time"
                            + mends(problem)));
        }
    }

    /** Says where a host's own evidence rules it out. */
    private static Optional<String> contradiction(Problem problem, int host) {
        HostEvidence seen = problem.evidence.of(host);
        Limits limits = seen.limits;
        String name = Words.quote(problem.name(host));
        if (limits.infectedFrom() < limits.infectedTo()
                && limits.infectiousFrom() < limits.infectiousTo()
                && limits.recoveredFrom() < limits.recoveredTo()
                && (problem.usual.latent != null || limits.earliest(null) < limits.latest(null))) {
            return Optional.empty();
        }
        String errors = "allow for errors of the tests with " + Setting.SENSITIVITY + " and " + Setting.SPECIFICITY;
        if (!seen.isListed && problem.usual.reported == 1) {
            return Optional.of(name
                    + " tested positive, but is not in the list, which is taken as complete; add it, allow unlisted cases with "
                    + Setting.REPORTED + ", or " + errors);
        }
        return Optional.of("the times of " + name + " contradict " + (seen.tests() > 0 ? "its tests, " : "")
                + "each other or the periods; correct them, "
                + (seen.tests() > 0 ? errors : "or give periods that are not fixed"));
    }

    /** Says where a host was away for all the time in which it must have been infected, as when it fell ill after its discharge. */
    private static Optional<String> absence(Problem problem, int host) {
        Limits limits = problem.evidence.of(host).limits;
        double from = Math.max(problem.start.from(), limits.earliest(problem.usual.latent));
        double to = Math.min(problem.now, limits.latest(problem.usual.latent));
        return !(from < to) || problem.links.outside(host).exposure(0, from, to) > 0
                ? Optional.empty()
                : Optional.of(
                        Words.quote(problem.name(host)) + " was not present when it must have been infected, from "
                                + problem.calendar().rough(from + 2 * problem.tolerance)
                                + " on. If cases fall ill some time after their infection, give "
                                + Setting.MODEL.is("seir") + " or " + Setting.ONSET_DELAY
                                + ". If it caught the disease before it came or after it left, give a wider range for its onset, or take it off the list");
    }

    private static String mends(Problem problem) {
        return "; allow infections from elsewhere with " + Setting.OUTSIDE
                + (problem.needsPresence() ? " or " + Setting.IMPORTED : "")
                + (problem.usual.reported == 1 ? ", or unlisted cases with " + Setting.REPORTED : "")
                + (problem.usual.logPositive[HostEvidence.SUSCEPTIBLE] == Logs.IMPOSSIBLE
                                && !problem.known.tests().isEmpty()
                        ? ", or errors of the tests with " + Setting.SENSITIVITY + " and " + Setting.SPECIFICITY
                        : "")
                + (problem.isReplayed
                                && problem.usual.onsetDelay == null
                                && !problem.known.cases().isEmpty()
                        ? ", or infection before the onset with " + Setting.ONSET_DELAY
                        : "")
                + ", or check its times, its contacts and " + Setting.START;
    }

    /** Returns a history with hardly more cases than were seen, or one with far more. */
    History find(boolean hasMany) {
        int unexplained = -1;
        long steps = 0;
        for (int plan = 0; plan < LEAST_PLANS || steps < STEPS_FOR_PLANS; plan++) {
            Origin origin = origin(1 + plan + dice.below(8));
            History history = new BackwardPlan(problem, origin.reach, origin.source, dice).build(numbers());
            unexplained = mend(history);
            steps += history.steps + 100L * problem.size();
            if (unexplained < 0) {
                if (hasMany) {
                    grow(history);
                }
                return history;
            }
        }
        throw searchFailed(unexplained);
    }

    private InputException searchFailed(int host) {
        return new InputException("the search found no history that explains " + Words.quote(problem.name(host))
                + ", which does not prove that there is none. "
                + "Fixed periods and tests without errors make it hard; give periods that vary"
                + mends(problem).replaceFirst(";", ","));
    }

    private double[] numbers() {
        double[] numbers = problem.disease.means();
        for (int place : problem.disease.uncertain()) {
            numbers[place] = problem.disease.prior(place).quantile(0.05 + 0.9 * dice.uniform());
        }
        return numbers;
    }

    /** Finds a first case that can lead to all sure cases, trying so many of those nearest to an early case in random order. */
    private Origin origin(int shuffled) {
        if (!problem.hasFirstCase) {
            return new Origin(-1, new Reach(problem, new int[0]), 0);
        }
        int target = earlyCase();
        boolean isBinding =
                target >= 0 && !problem.isOpen && problem.evidence.of(target).isSureCase();
        IntArrayList order = target < 0 ? new IntArrayList() : Reach.sourcesOf(problem, target);
        shuffle(order, Math.min(shuffled, order.size()));
        if (!isBinding) {
            double deadline = Reach.deadline(problem);
            IntArrayList others = IntArrayList.toList(Arrays.stream(problem.candidates)
                    .filter(host -> Reach.firstTime(problem, host, deadline) < Limits.OPEN));
            shuffle(others, others.size());
            order.addAll(others);
        }
        List<Origin> found = new ArrayList<>();
        long wanted = Arrays.stream(problem.evidence.observed())
                .filter(host -> problem.evidence.of(host).isSeen())
                .count();
        int missed = target;
        for (int tries = 0; !order.isEmpty() && tries < MOST_SOURCES && found.size() < COMPARED_SOURCES; tries++) {
            int source = order.removeInt(0);
            Reach reach = new Reach(problem, new int[] {source});
            if (reach.firstMissed() < 0) {
                long seen = Arrays.stream(problem.evidence.observed())
                        .filter(host -> !Double.isNaN(BackwardPlan.seenBy(problem, reach, host)))
                        .count();
                found.add(new Origin(source, reach, seen));
                if (10 * seen >= 9 * wanted) {
                    break;
                }
            } else {
                missed = reach.firstMissed();
                if (!problem.isOpen) {
                    order.retainAll(new IntOpenHashSet(Reach.sourcesOf(problem, missed)));
                }
            }
        }
        if (found.isEmpty()) {
            throw !order.isEmpty()
                    ? searchFailed(missed)
                    : new InputException("no one first case could have led to " + Words.quote(problem.name(missed))
                            + " and to the other cases" + mends(problem));
        }
        return Collections.max(found, Comparator.comparingLong(Origin::seen));
    }

    /** Returns the sure case with the earliest deadline, or else any that was positive, or -1. */
    private int earlyCase() {
        int[] seen = Arrays.stream(problem.evidence.observed())
                .filter(host -> problem.evidence.of(host).isSeen())
                .toArray();
        return Arrays.stream(seen)
                .filter(host -> problem.evidence.of(host).isSureCase())
                .boxed()
                .min(Comparator.comparingDouble(
                        host -> problem.evidence.of(host).limits.infectedTo()))
                .orElse(seen.length == 0 ? -1 : seen[dice.below(seen.length)]);
    }

    private void shuffle(IntArrayList hosts, int count) {
        for (int place = count - 1; place > 0; place--) {
            int other = dice.below(place + 1);
            hosts.set(place, hosts.set(other, hosts.getInt(place)));
        }
    }

    /** Moves a history until it is possible. Returns a host that still contradicts it, or -1. */
    private int mend(History history) {
        CourseMoves moves = new CourseMoves(history, EnumSet.allOf(CourseMoves.Kind.class), dice);
        RouteMoves routes = new RouteMoves(history, dice);
        CourseProposals proposals = new CourseProposals(history, dice);
        int fewest = Integer.MAX_VALUE;
        for (int idle = 0; ; ) {
            int[] wrong = history.cases().stream()
                    .filter(each -> each.isOrphan()
                            || proposals.law.logWeight(
                                            each.host,
                                            each.course,
                                            problem.evidence.of(each.host).limits,
                                            history.values())
                                    == Logs.IMPOSSIBLE)
                    .mapToInt(each -> each.host)
                    .toArray();
            idle = wrong.length < fewest ? 0 : idle + 1;
            fewest = Math.min(fewest, wrong.length);
            if (wrong.length == 0 || idle == MOST_IDLE_SWEEPS) {
                return wrong.length == 0 ? -1 : wrong[0];
            }
            // A host that cannot serve all who depend on it must let some of them look elsewhere.
            for (int host : wrong) {
                if (host != history.source() && dice.below(3) == 0) {
                    redraw(history, proposals, host, dice.uniform());
                } else if (host != history.source()) {
                    routes.graft(host);
                }
            }
            moves.sweep();
        }
    }

    private void redraw(History history, CourseProposals proposals, int host, double luck) {
        proposals.gather(host);
        proposals.confine(problem.evidence.of(host).limits, true);
        Weighted drawn = proposals.draw(luck);
        if (drawn.logWeight() > Logs.IMPOSSIBLE) {
            history.set(host, drawn.course());
        }
    }

    private void grow(History history) {
        CourseProposals proposals = new CourseProposals(history, dice);
        int wanted = SURPLUS * history.cases().size() + 10;
        for (int pass = 0; pass < 20; pass++) {
            for (int host = history.nextNear(0);
                    host < problem.size() && history.cases().size() < wanted;
                    host = history.nextNear(host + 1)) {
                if (history.course(host) == null && dice.below(4) == 0) {
                    redraw(history, proposals, host, 0);
                }
            }
        }
    }
}
