package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.scenario.CompiledModel;

/**
 * SIR by dynamic message passing (Karrer and Newman 2010), which is exact on trees. With u the chance that
 * infection has come along a link from i to j, u′ = βw·(1 − S) − (βw + δ)·u, where S is the chance that i would
 * still be susceptible without j.
 *
 * <p>A substep costs one pass over the links.
 */
final class MessagePassing implements OutbreakDynamics.Continuous {
    /** Keeps the logarithm finite where a message rounds to 1. */
    private static final double ALMOST_SURE = 1 - 1e-15;

    private final CompiledModel disease;
    private final double beta;
    private final double delta;
    private final LinkedPairs pairs;
    private final RangeSplit rows;
    private final double[] seeds;
    /** The messages, and then each host's chance of having recovered. */
    private final double[][] state;
    /** For each entry, the logarithm of the chance that its message has not come, and for each host that it is susceptible. */
    private final double[] logQuiet;

    private final double[] logSusceptible;
    private final double[] noChange;
    private double reached;

    MessagePassing(CompiledModel disease, LinkedPairs pairs, double[] seeds) {
        this.disease = disease;
        this.pairs = pairs;
        this.seeds = seeds;
        beta = disease.beta();
        delta = disease.delta();
        rows = pairs.rows();
        state = new double[][] {new double[pairs.entries()], new double[pairs.hosts()]};
        logQuiet = new double[pairs.entries()];
        logSusceptible = new double[pairs.hosts()];
        noChange = new double[pairs.entries()];
        settle();
    }

    @Override
    public double[][] state() {
        return state;
    }

    @Override
    public double[] startTotals() {
        return OutbreakDynamics.startTotals(disease, Vectors.sum(seeds) / seeds.length);
    }

    @Override
    public double probability(int host, int compartment) {
        double susceptible = Math.exp(logSusceptible[host]);
        return compartment == 0 ? susceptible : compartment == 2 ? state[1][host] : 1 - susceptible - state[1][host];
    }

    @Override
    public double trace(int host) {
        return -Math.expm1(logSusceptible[host]);
    }

    /** Takes in the messages, and returns the share of hosts that infection has reached. */
    private double listen(double[] messages, double[] change) {
        SparseMatrix pattern = pairs.pattern();
        return rows.sum((from, to) -> {
                    double sum = 0;
                    for (int host = from; host < to; host++) {
                        double log = Math.log1p(-seeds[host]);
                        for (int entry = pattern.start(host); entry < pattern.end(host); entry++) {
                            logQuiet[entry] = Math.log1p(-Math.min(ALMOST_SURE, messages[entry] + change[entry]));
                            log += logQuiet[entry];
                        }
                        logSusceptible[host] = log;
                        sum -= Math.expm1(log);
                    }
                    return sum;
                })
                / seeds.length;
    }

    /** Returns the chance that an entry's sender would have been infected without its receiver. */
    private double senderReached(int entry) {
        return -Math.expm1(logSusceptible[pairs.pattern().column(entry)] - logQuiet[pairs.reverse(entry)]);
    }

    @Override
    public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
        if (first) {
            listen(state[0], noChange);
        }
        SparseMatrix pattern = pairs.pattern();
        double recovered = rows.sum((from, to) -> {
                    for (int entry = pattern.start(from); entry < pattern.start(to); entry++) {
                        double rate = beta * pairs.weightIn(entry);
                        change[0][entry] += step
                                * (rate * senderReached(entry) - (rate + delta) * (state[0][entry] + change[0][entry]))
                                / (1 + step * (rate + delta));
                    }
                    double sum = 0;
                    for (int host = from; host < to; host++) {
                        change[1][host] += step
                                * delta
                                * (-Math.expm1(logSusceptible[host]) - state[1][host] - change[1][host])
                                / (1 + step * delta);
                        sum += change[1][host];
                    }
                    return sum;
                })
                / seeds.length;
        double cases = listen(state[0], change[0]) - reached;
        return disease.count() == 2
                ? new double[] {-cases, cases, cases}
                : new double[] {-cases, cases - recovered, recovered, cases};
    }

    @Override
    public void settle() {
        for (double[] each : state) {
            OutbreakDynamics.clamp(each, 0, each.length);
        }
        reached = listen(state[0], noChange);
    }

    @Override
    public double weigh(double[][] error, double[][] change) {
        // A message adds little to a receiver that is already more likely to have sent one.
        double relative = pairs.entryBlocks().sum((from, to) -> {
            double sum = 0;
            for (int entry = from; entry < to; entry++) {
                sum += OutbreakDynamics.relative(
                        error[0][entry],
                        state[0][entry] + state[0][pairs.reverse(entry)],
                        change[0][entry],
                        LEAST_TRACE);
            }
            return sum;
        });
        return Math.max(
                relative / Math.max(1, pairs.entries()),
                (Vectors.sumOfSizes(error[0]) + Vectors.sumOfSizes(error[1]))
                        / (reached * seeds.length + Vectors.sum(state[0])));
    }

    /** Returns the final size as the first cases vanish, from the largest solution of u = T·(1 − S). The seeds must be 0. */
    double finalSize() {
        double[] messages = Vectors.filled(pairs.entries(), 1);
        RangeSplit entries = pairs.entryBlocks();
        FixedPoints.descend(
                entries,
                (point, image) -> {
                    listen(point, noChange);
                    entries.forEach((from, to) -> {
                        for (int entry = from; entry < to; entry++) {
                            double rate = beta * pairs.weightIn(entry);
                            image[entry] = rate == 0 ? 0 : Math.max(0, rate / (rate + delta) * senderReached(entry));
                        }
                    });
                },
                messages);
        return listen(messages, noChange);
    }

    /** Returns the critical β, by the Ihara-Bass identity for the transmissibilities T = βw/(βw + δ). */
    static double criticalBeta(LinkedPairs pairs, double delta, double nodeRadius) {
        return pairs.criticalBeta(
                delta,
                nodeRadius,
                (in, out) -> in * (1 + out) / (1 + in + out),
                (in, out) -> in * out / (1 + in + out));
    }
}
