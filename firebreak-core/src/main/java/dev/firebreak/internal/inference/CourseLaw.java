package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The law of a host's course after its infection, within limits and near to what its own evidence favours. A course's weight is its density, with
 * that of the evidence, over this law's. One serves one chain.
 */
final class CourseLaw {
    /** What a step of this law costs, beside one along a link. */
    private static final int STEPS = 20;

    private final History history;
    private final Problem problem;
    private final StayEnd latent = new StayEnd();
    private final StayEnd infectious = new StayEnd();

    /** A course or none, with the logarithm of a weight. */
    record Weighted(@Nullable Course course, double logWeight) {
        static final Weighted IMPOSSIBLE = new Weighted(null, Logs.IMPOSSIBLE);

        Weighted times(double logFactor) {
            return new Weighted(course, logWeight + logFactor);
        }
    }

    CourseLaw(History history) {
        this.history = history;
        problem = history.problem;
    }

    private boolean prepareLatent(int host, Stay stay, double infected, Limits limits, Values values) {
        history.steps += STEPS;
        return latent.prepare(
                HostEvidence.LATENT,
                stay,
                infected,
                limits.infectiousFrom(),
                limits.infectiousTo(),
                problem.evidence.of(host),
                values);
    }

    private boolean prepareInfectious(int host, double begin, Limits limits, Values values) {
        history.steps += STEPS;
        return infectious.prepare(
                HostEvidence.INFECTIOUS,
                values.infectious,
                begin,
                limits.recoveredFrom(),
                limits.recoveredTo(),
                problem.evidence.of(host),
                values);
    }

    /** Returns the course that two numbers from 0 up to 1 stand for. */
    Weighted at(
            int host,
            Course.Origin origin,
            double infected,
            Limits limits,
            Values values,
            double latentLuck,
            double infectiousLuck) {
        Stay stay = values.latent(origin);
        if (!(infected < problem.now) || (stay != null && !prepareLatent(host, stay, infected, limits, values))) {
            return Weighted.IMPOSSIBLE;
        }
        double begin = stay == null ? infected : latent.at(latentLuck);
        return from(host, origin, infected, begin, limits, values, infectiousLuck)
                .times(stay == null ? 0 : latent.logWeight(begin));
    }

    /** Returns the same from when the host became infectious, without the weight of the latent period. */
    Weighted from(
            int host, Course.Origin origin, double infected, double begin, Limits limits, Values values, double luck) {
        boolean hasBegun = begin < Limits.OPEN;
        if (hasBegun && !prepareInfectious(host, begin, limits, values)) {
            return Weighted.IMPOSSIBLE;
        }
        Course course = problem.course(host, origin, infected, begin, hasBegun ? infectious.at(luck) : begin);
        return new Weighted(
                course,
                (hasBegun ? infectious.logWeight(course.recovered()) : 0)
                        + problem.evidence.of(host).logChance(course, values));
    }

    double logWeight(int host, Course course, Limits limits, Values values) {
        return logWeightOfLatent(host, course, limits, values) + logWeightFromInfectious(host, course, limits, values);
    }

    double logWeightOfLatent(int host, Course course, Limits limits, Values values) {
        Stay stay = values.latent(course.origin());
        if (stay == null) {
            return 0;
        }
        return prepareLatent(host, stay, course.infected(), limits, values)
                ? latent.logWeight(course.infectious())
                : Logs.IMPOSSIBLE;
    }

    double logWeightFromInfectious(int host, Course course, Limits limits, Values values) {
        double evidence = problem.evidence.of(host).logChance(course, values);
        if (course.infectious() == Limits.OPEN) {
            return evidence;
        }
        return prepareInfectious(host, course.infectious(), limits, values)
                ? evidence + infectious.logWeight(course.recovered())
                : Logs.IMPOSSIBLE;
    }

    /** Returns the first of the two numbers for the course that was weighed last. */
    double latentLuck(Course course, Values values, RandomStream dice) {
        return values.latent(course.origin()) == null ? dice.uniform() : latent.luckOf(course.infectious(), dice);
    }

    /** Returns the second. */
    double infectiousLuck(Course course, RandomStream dice) {
        return course.infectious() == Limits.OPEN ? dice.uniform() : infectious.luckOf(course.recovered(), dice);
    }

    /** Returns the logarithm of the density of a latent period that is not fixed. */
    static double logLatent(Course course, Stay stay, double now) {
        return course.infectious() == Limits.OPEN
                ? -stay.hazard(course.infected(), now)
                : stay.logDensity(course.infected(), course.infectious());
    }
}
