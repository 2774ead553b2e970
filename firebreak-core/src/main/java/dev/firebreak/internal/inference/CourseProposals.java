package dev.firebreak.internal.inference;

import dev.firebreak.internal.inference.CourseLaw.Weighted;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * Proposes whole courses of one host given the others, as a first case or as any other, and weighs them. A weight is the density of the history
 * over that of the proposal, and is relative to the history without the host. So the weights of hosts that are added in turn multiply.
 */
final class CourseProposals {
    /** A host that is nearly sure to be infected must still be tried without, in case its tests speak against it. */
    private static final double MOST_OFTEN = 0.9;

    final Pressure pressure;
    final Targets targets;
    final CourseLaw law;
    private final History history;
    private final Problem problem;
    private final RandomStream dice;

    private int host;
    private Limits limits = Limits.NONE;
    private double chanceOfCase;
    private boolean isPossible;
    private double firstFrom;
    private double firstTo;

    CourseProposals(History history, RandomStream dice) {
        this.history = history;
        this.dice = dice;
        problem = history.problem;
        pressure = new Pressure(history);
        targets = new Targets(history);
        law = new CourseLaw(history);
    }

    /** Turns to a host, with all that the others do to it and it to them. */
    void gather(int next) {
        pressure.gather(next);
        gatherTargets(next);
    }

    /** The same where the pressure has been gathered. */
    void gatherTargets(int next) {
        host = next;
        targets.gather(host);
    }

    /** Returns how often a host is proposed as a case, at some odds of its being infected. Most unlisted ones that were would be turned down. */
    private double chanceOfCase(double logOdds, HostEvidence seen) {
        if (logOdds == Logs.IMPOSSIBLE) {
            return 0;
        }
        return Math.min(MOST_OFTEN, Math.max(seen.hasPositive() ? 0.5 : 0, unlisted() / (1 + Logs.exp(-logOdds))));
    }

    private double unlisted() {
        return 1 - 0.75 * history.values().reported;
    }

    /** Returns whether a number from 0 up to 1 proposes a host as a case, whose pressure has been gathered. Most are turned away without a logarithm. */
    boolean mayBeCase(int next, Limits within, double luck) {
        HostEvidence seen = problem.evidence.of(next);
        boolean isClear = !seen.hasPositive()
                && luck
                        >= unlisted()
                                * (pressure.doseAfter(problem.start.from() - problem.tolerance)
                                        - history.values().logNotImported);
        return !isClear && luck < chanceOfCase(pressure.confine(within, true), seen);
    }

    /** Prepares the proposals of a host that is not the first case. It may escape, unless something rules that out. */
    void confine(Limits within, boolean mayEscape) {
        limits = within;
        HostEvidence seen = problem.evidence.of(host);
        double logOdds = pressure.confine(limits, true);
        chanceOfCase = mayEscape && !seen.isSureCase() ? chanceOfCase(logOdds, seen) : 1;
        isPossible = logOdds > Logs.IMPOSSIBLE;
    }

    /** Draws a course, or none if a number from 0 up to 1 is not below the chance of a case. */
    Weighted draw(double luck) {
        if (luck >= chanceOfCase) {
            return new Weighted(null, logWeight(null));
        }
        if (!isPossible) {
            return Weighted.IMPOSSIBLE;
        }
        double time = pressure.draw(dice);
        Weighted drawn =
                law.at(host, pressure.origin(), time, limits, history.values(), dice.uniform(), dice.uniform());
        Course course = drawn.course();
        return course == null || drawn.logWeight() == Logs.IMPOSSIBLE
                ? Weighted.IMPOSSIBLE
                : drawn.times(logRest(course));
    }

    double logWeight(@Nullable Course course) {
        if (course == null) {
            return chanceOfCase == 1
                    ? Logs.IMPOSSIBLE
                    : problem.evidence.of(host).logChance(null, history.values()) + Logs.dose(chanceOfCase);
        }
        return chanceOfCase == 0
                ? Logs.IMPOSSIBLE
                : law.logWeight(host, course, limits, history.values()) + logRest(course);
    }

    private double logRest(Course course) {
        return pressure.logWeight(course) - Logs.log(chanceOfCase) + targets.logFactor(course);
    }

    /** Prepares the proposals of the first case. */
    void confineFirst(Limits within) {
        limits = within;
        firstFrom = Math.max(problem.start.from(), limits.earliest(null));
        firstTo = Math.min(problem.start.to(), Math.min(problem.now, limits.latest(null)));
    }

    Weighted drawFirst() {
        double time =
                problem.start.isExact() ? problem.start.from() : firstFrom + dice.uniform() * (firstTo - firstFrom);
        double logStart = logStart(time);
        if (logStart == Logs.IMPOSSIBLE) {
            return Weighted.IMPOSSIBLE;
        }
        Weighted drawn = law.at(host, Course.Origin.FIRST_CASE, time, limits, history.values(), 0, dice.uniform());
        Course course = drawn.course();
        return course == null ? drawn : drawn.times(logStart + targets.logFactor(course));
    }

    double logWeightOfFirst(Course course) {
        return logStart(course.infected())
                + law.logWeight(host, course, limits, history.values())
                + targets.logFactor(course);
    }

    private double logStart(double time) {
        if (!(time >= firstFrom && time <= firstTo)) {
            return Logs.IMPOSSIBLE;
        }
        return (problem.start.isExact() ? 0 : Logs.log(firstTo - firstFrom))
                + problem.logStart(time, host, history.values())
                + pressure.doseAfter(time - problem.tolerance / 2);
    }

    /**
     * Returns the cell around a time in a grid of random width and offset. The grid does not depend on the time, so a move within the cell can be
     * undone within it.
     */
    TimeRange cellAround(double time) {
        double width = history.values().generation(problem.span()) * Math.scalb(1 + dice.uniform(), dice.below(5) - 3);
        double from = time - width * dice.uniform();
        return new TimeRange(from, Math.max(Math.nextUp(time), from + width));
    }
}
