package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;

/**
 * The law of the end of one stay within limits, leaning to what the host's own tests and listing favour. It is cut into pieces at those tests and at
 * now, and any end after now is infinite. A number from 0 up to 1 stands for each end, so that a host can keep its luck when its infection moves.
 */
final class StayEnd {
    private Stay stay = Stay.exponential(0);
    private double begin;
    private double now;
    private int pieces;

    /** Where each piece begins, and then the last one's end; and the stay's hazard there. */
    private double[] times = new double[4];

    private double[] hazards = new double[4];
    private double[] logFactors = new double[4];

    /** The chance of each piece, up to a constant, and that of ending in a piece that is reached. */
    private double[] weights = new double[4];

    private double[] endings = new double[4];
    private double total;
    private double logTotal;

    /** Prepares the end of the latent or the infectious stay, and returns whether there can be one. */
    boolean prepare(int stage, Stay length, double start, double from, double to, HostEvidence seen, Values values) {
        stay = length;
        begin = start;
        now = values.now;
        if (times.length < seen.tests() + 3) {
            grow(seen.tests() + 3);
        }
        pieces = 0;
        times[0] = Math.max(from, begin);
        hazards[0] = stay.hazard(begin, times[0]);
        int entered = seen.testsBefore(begin);
        double largest = Logs.IMPOSSIBLE;
        for (int test = seen.testsBefore(times[0]); times[pieces] < to && hazards[pieces] < Limits.OPEN; test++) {
            boolean isPast = times[pieces] < now;
            int passed = Math.min(test, seen.tests());
            logFactors[pieces] = seen.logTests(entered, passed, stage, values)
                    + seen.logTests(
                            passed,
                            seen.tests(),
                            stage == HostEvidence.LATENT ? HostEvidence.PAST_LATENT : HostEvidence.RECOVERED,
                            values)
                    + (stage == HostEvidence.LATENT && isPast && !seen.isListed && values.onsetDelay == null
                            ? values.logUnlisted
                            : 0);
            times[pieces + 1] = Math.min(to, test < seen.tests() ? seen.testTime(test) : isPast ? now : to);
            hazards[pieces + 1] = stay.hazard(begin, times[pieces + 1]);
            largest = hazards[pieces + 1] > hazards[pieces]
                    ? Math.max(largest, logFactors[pieces] - hazards[pieces])
                    : largest;
            pieces++;
        }
        if (largest == Logs.IMPOSSIBLE) {
            return false;
        }
        total = 0;
        for (int piece = 0; piece < pieces; piece++) {
            endings[piece] = hazards[piece + 1] == Limits.OPEN ? 1 : Logs.chance(hazards[piece + 1] - hazards[piece]);
            weights[piece] =
                    endings[piece] == 0 ? 0 : endings[piece] * Logs.exp(logFactors[piece] - hazards[piece] - largest);
            total += weights[piece];
        }
        logTotal = largest + Logs.log(total);
        return total > 0;
    }

    private void grow(int size) {
        times = new double[size];
        hazards = new double[size];
        logFactors = new double[size];
        weights = new double[size];
        endings = new double[size];
    }

    /** Returns the end that a number stands for. */
    double at(double luck) {
        double left = luck * total;
        int piece = 0;
        for (; piece + 1 < pieces && (left >= weights[piece] || weights[piece] == 0); piece++) {
            left -= weights[piece];
        }
        if (times[piece] >= now) {
            return Limits.OPEN;
        }
        double time = stay.end(begin, hazards[piece] + Logs.dose(Math.min(1, left / weights[piece]) * endings[piece]));
        return Vectors.clamp(time, times[piece], Math.nextDown(times[piece + 1]));
    }

    private int pieceOf(double end) {
        for (int piece = 0; piece < pieces; piece++) {
            if (end == Limits.OPEN ? times[piece] >= now : end >= times[piece] && end < times[piece + 1]) {
                return weights[piece] > 0 ? piece : -1;
            }
        }
        return -1;
    }

    /** Returns a number that stands for an end; a random one where many do. */
    double luckOf(double end, RandomStream dice) {
        int piece = pieceOf(end);
        if (piece < 0) {
            return dice.uniform();
        }
        double part = end == Limits.OPEN || stay.isFixed()
                ? dice.uniform()
                : Logs.chance(stay.hazard(begin, end) - hazards[piece]) / endings[piece];
        double below = part * weights[piece];
        for (int earlier = 0; earlier < piece; earlier++) {
            below += weights[earlier];
        }
        return Math.min(Math.nextDown(1.0), below / total);
    }

    /** Returns the logarithm of the stay's own density of an end over this law's. */
    double logWeight(double end) {
        int piece = pieceOf(end);
        return piece < 0 ? Logs.IMPOSSIBLE : logTotal - logFactors[piece];
    }
}
