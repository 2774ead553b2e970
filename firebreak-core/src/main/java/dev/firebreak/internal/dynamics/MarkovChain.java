package dev.firebreak.internal.dynamics;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact Markov chain of any model on a small network: one probability for every way to place the hosts in
 * compartments. A configuration is a number whose digits are the hosts' compartments. It is split into a low and a
 * high half, so that each rate is the sum of two table entries and no matrix is stored. Steps are damped as in
 * {@link MeanFieldDynamics}.
 *
 * <p>A substep costs as much as the states times the hosts.
 */
final class MarkovChain implements OutbreakDynamics.Continuous {
    /** Just over 2^21: SIS on 21 nodes, or SIR on 13. */
    private static final int MOST_STATES = 2_200_000;
    /** On fewer states, handing out the work costs more than it saves. */
    private static final int LEAST_FOR_THREADS = 50_000;

    private final CompiledModel disease;
    private final int hosts;
    private final int lowHosts;
    private final int lowStates;
    private final int highStates;
    private final double[][] state;
    private final double[] current;
    private final double[] added;
    private final List<Move> moves = new ArrayList<>();
    private final double[] startTotals;
    private final Workers workers;

    /** One transition of one host: the halves of the configurations that allow it, and their parts of its rate. */
    private static final class Move {
        final CompiledModel.Rule rule;
        final int shift;
        final int[] lows;
        final int[] highs;
        final double[] lowRates;
        final double[] highRates;

        Move(CompiledModel.Rule rule, int shift, int[] lows, int[] highs) {
            this.rule = rule;
            this.shift = shift;
            this.lows = lows;
            this.highs = highs;
            lowRates = new double[lows.length];
            highRates = new double[highs.length];
        }
    }

    MarkovChain(CompiledModel disease, SparseMatrix incoming, double[] seeds, Workers threads) {
        this.disease = disease;
        hosts = seeds.length;
        checkSize(disease, hosts);
        lowHosts = (hosts + 1) / 2;
        lowStates = power(lowHosts);
        highStates = power(hosts - lowHosts);
        workers = power(hosts) < LEAST_FOR_THREADS ? Workers.SERIAL : threads;
        state = new double[1][power(hosts)];
        current = new double[power(hosts)];
        added = new double[power(hosts)];
        state[0][0] = 1;
        for (int host = 0; host < hosts; host++) {
            for (int configuration = 0, known = power(host); configuration < known; configuration++) {
                state[0][configuration + disease.start() * known] = state[0][configuration] * seeds[host];
                state[0][configuration] *= 1 - seeds[host];
            }
            for (CompiledModel.Rule rule : disease.all()) {
                moves.add(move(rule, host, incoming));
            }
        }
        startTotals = OutbreakDynamics.startTotals(disease, Vectors.sum(seeds) / hosts);
    }

    static void checkSize(CompiledModel disease, int hosts) {
        if (Math.pow(disease.count(), hosts) > MOST_STATES) {
            throw new InputException("the exact chain can follow at most "
                    + (int) (Math.log(MOST_STATES) / Math.log(disease.count()))
                    + " nodes in " + disease.count() + " compartments, not " + Words.whole(hosts)
                    + "; use " + Work.SIMULATE + ", which is exact at any size, or " + Setting.METHOD.is("node"));
        }
    }

    private int power(int digits) {
        return (int) Math.round(Math.pow(disease.count(), digits));
    }

    private int digit(int configuration, int place) {
        return configuration / power(place) % disease.count();
    }

    private Move move(CompiledModel.Rule rule, int host, SparseMatrix incoming) {
        Move move = new Move(
                rule,
                (rule.to() - rule.from()) * power(host),
                IntStream.range(0, lowStates)
                        .filter(low -> host >= lowHosts || digit(low, host) == rule.from())
                        .toArray(),
                IntStream.range(0, highStates)
                        .filter(high -> host < lowHosts || digit(high, host - lowHosts) == rule.from())
                        .toArray());
        Arrays.fill(move.highRates, rule.byContact() ? 0 : rule.rate());
        for (int entry = incoming.start(host); rule.byContact() && entry < incoming.end(host); entry++) {
            int source = incoming.column(entry);
            int[] halves = source < lowHosts ? move.lows : move.highs;
            double[] rates = source < lowHosts ? move.lowRates : move.highRates;
            for (int index = 0; index < halves.length; index++) {
                rates[index] += digit(halves[index], source < lowHosts ? source : source - lowHosts) == rule.cause()
                        ? rule.rate() * incoming.weight(entry)
                        : 0;
            }
        }
        return move;
    }

    @Override
    public double[][] state() {
        return state;
    }

    @Override
    public double[] startTotals() {
        return startTotals;
    }

    @Override
    public double probability(int host, int compartment) {
        double sum = 0;
        int run = power(host);
        for (int first = compartment * run; first < current.length; first += run * disease.count()) {
            for (int configuration = first; configuration < first + run; configuration++) {
                sum += state[0][configuration];
            }
        }
        return sum;
    }

    /** The chain is linear, so no small chance in it grows into a large one. */
    @Override
    public double trace(int host) {
        return 1;
    }

    @Override
    public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
        Arrays.setAll(current, configuration -> state[0][configuration] + change[0][configuration]);
        Arrays.fill(added, 0);
        double[] totals = totalsChange.clone();
        for (Move move : moves) {
            MeanFieldDynamics.count(move.rule, apply(move, step, false) / hosts, totals);
        }
        for (Move move : moves) {
            MeanFieldDynamics.count(move.rule, apply(move, step, true) / hosts, totals);
        }
        Vectors.add(change[0], 1, added);
        return totals;
    }

    /** Adds a move's Euler step, or its damping, and returns the probability moved. */
    private double apply(Move move, double step, boolean damping) {
        int tasks = Math.min(16, 1 + current.length / LEAST_FOR_THREADS);
        double[] source = damping ? added : current;
        double[] sums = new double[tasks];
        workers.forEach(tasks, task -> {
            double sum = 0;
            for (int high = task * move.highs.length / tasks; high < (task + 1) * move.highs.length / tasks; high++) {
                int base = move.highs[high] * lowStates;
                for (int low = 0; low < move.lows.length; low++) {
                    int configuration = base + move.lows[low];
                    double rate = step * (move.highRates[high] + move.lowRates[low]);
                    double moved = source[configuration] * (damping ? rate / (1 + rate) : rate);
                    added[configuration] -= moved;
                    added[configuration + move.shift] += moved;
                    sum += moved;
                }
            }
            sums[task] = sum;
        });
        return Vectors.sum(sums);
    }

    @Override
    public void settle() {
        // Clamping millions of tiny negative errors would add probability; the marginals are clamped instead.
    }

    @Override
    public double weigh(double[][] error, double[][] change) {
        return Vectors.sumOfSizes(error[0]);
    }
}
