package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.model.TestResult;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What was seen of one host. */
final class HostEvidence {
    /** The stages that a test can find a host in, and a mean of the last two for guiding proposals. */
    static final int SUSCEPTIBLE = 0;

    static final int LATENT = 1;
    static final int INFECTIOUS = 2;
    static final int RECOVERED = 3;
    static final int PAST_LATENT = 4;

    final boolean isListed;

    /** What the list and any tests without errors leave of its times. */
    final Limits limits;

    final double onsetFrom;
    final double onsetTo;
    final double isolated;
    private final double[] testTimes;
    private final int[] positivesBefore;

    /** The tests are in time order. */
    HostEvidence(
            boolean isListed,
            Limits limits,
            double onsetFrom,
            double onsetTo,
            double isolated,
            List<TestResult> tests) {
        this.isListed = isListed;
        this.limits = limits;
        this.onsetFrom = onsetFrom;
        this.onsetTo = onsetTo;
        this.isolated = isolated;
        testTimes = tests.stream().mapToDouble(TestResult::time).toArray();
        positivesBefore = new int[testTimes.length + 1];
        for (int test = 0; test < testTimes.length; test++) {
            positivesBefore[test + 1] = positivesBefore[test] + (tests.get(test).positive() ? 1 : 0);
        }
    }

    int tests() {
        return testTimes.length;
    }

    double testTime(int test) {
        return testTimes[test];
    }

    boolean isPositive(int test) {
        return positivesBefore[test + 1] > positivesBefore[test];
    }

    boolean hasPositive() {
        return positivesBefore[testTimes.length] > 0;
    }

    /** Returns whether it is listed or was ever positive. */
    boolean isSeen() {
        return isListed || hasPositive();
    }

    /** Returns by when it seems to have been infected, or infinity. */
    double seenBy() {
        return IntStream.range(0, tests())
                .filter(this::isPositive)
                .mapToDouble(this::testTime)
                .reduce(limits.infectedTo(), Math::min);
    }

    /** Returns whether it cannot have escaped. */
    boolean isSureCase() {
        return limits.infectedTo() < Limits.OPEN;
    }

    int testsBefore(double time) {
        return Vectors.countBelow(testTimes, time);
    }

    /** Returns the logarithm of the chance of some consecutive results in one stage. */
    double logTests(int from, int to, int stage, Values values) {
        int positive = positivesBefore[to] - positivesBefore[from];
        int negative = to - from - positive;
        return (positive == 0 ? 0 : positive * values.logPositive[stage])
                + (negative == 0 ? 0 : negative * values.logNegative[stage]);
    }

    /** Returns the logarithm of the chance of all that was seen, given a course or none. */
    double logChance(@Nullable Course course, Values values) {
        if (course == null) {
            return isSureCase() ? Logs.IMPOSSIBLE : logTests(0, tests(), SUSCEPTIBLE, values);
        }
        if (!fits(course, values.now)) {
            return Logs.IMPOSSIBLE;
        }
        double listing = logListing(course.infectious(), values);
        if (tests() == 0) {
            return listing;
        }
        int infected = testsBefore(course.infected());
        int infectious = testsBefore(course.infectious());
        int recovered = testsBefore(course.recovered());
        return listing
                + logTests(0, infected, SUSCEPTIBLE, values)
                + logTests(infected, infectious, LATENT, values)
                + logTests(infectious, recovered, INFECTIOUS, values)
                + logTests(recovered, tests(), RECOVERED, values);
    }

    private boolean fits(Course course, double now) {
        return lies(course.infected(), limits.infectedFrom(), limits.infectedTo(), now)
                && lies(course.infectious(), limits.infectiousFrom(), limits.infectiousTo(), now)
                && lies(course.recovered(), limits.recoveredFrom(), limits.recoveredTo(), now);
    }

    private static boolean lies(double time, double from, double to, double now) {
        return time == Limits.OPEN ? to > now : time >= from && time < to;
    }

    /** The delay of the onset is integrated out. */
    private double logListing(double infectious, Values values) {
        Stay delay = values.onsetDelay;
        if (isListed) {
            return values.logListed + (delay == null ? 0 : delay.logChance(infectious, onsetFrom, onsetTo));
        }
        if (infectious == Limits.OPEN || values.logUnlisted == 0) {
            return 0;
        }
        if (delay == null) {
            return values.logUnlisted;
        }
        double hazard = delay.hazard(infectious, values.now);
        return values.reported == 1 ? -hazard : Logs.log(1 - values.reported * Logs.chance(hazard));
    }
}
