package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;

/**
 * SIS by the pair quenched mean field (Mata and Ferreira 2013). Each linked pair is a chain on SS, SI, IS and II,
 * in which a susceptible member also feels its other neighbours, each with the chance of being infected given that
 * it is not.
 *
 * <p>A substep costs one pass over the links.
 */
final class PairMeanFieldDynamics implements OutbreakDynamics.Continuous {
    private static final int HOSTS = 0;
    private static final int MIXED = 1;
    private static final int SAME = 2;

    private final CompiledModel disease;
    private final double beta;
    private final double delta;
    private final LinkedPairs pairs;
    private final SparseMatrix pattern;
    private final RangeSplit rows;
    /**
     * Each host's chance of being infected. Then for each entry that its row is susceptible and its column infected. Then
     * that both are infected, at the entry whose column is the lower, and that neither is, at its reverse.
     */
    private final double[][] state;
    /** The rate at which each entry's column infects its row, given that the row is susceptible, and the sum for each host. */
    private final double[] push;

    private final double[] pressure;
    private final double startShare;

    PairMeanFieldDynamics(CompiledModel disease, LinkedPairs pairs, double[] seeds) {
        this.disease = disease;
        this.pairs = pairs;
        beta = disease.beta();
        delta = disease.delta();
        pattern = pairs.pattern();
        rows = pairs.rows();
        state = new double[][] {seeds.clone(), new double[pairs.entries()], new double[pairs.entries()]};
        push = new double[pairs.entries()];
        pressure = new double[pairs.hosts()];
        startShare = Vectors.sum(seeds) / seeds.length;
        for (int host = 0; host < seeds.length; host++) {
            for (int entry = pattern.start(host); entry < pattern.end(host); entry++) {
                double other = seeds[pattern.column(entry)];
                state[MIXED][entry] = (1 - seeds[host]) * other;
                state[SAME][entry] =
                        pattern.column(entry) < host ? seeds[host] * other : (1 - seeds[host]) * (1 - other);
            }
        }
    }

    @Override
    public double[][] state() {
        return state;
    }

    @Override
    public double[] startTotals() {
        return OutbreakDynamics.startTotals(disease, startShare);
    }

    @Override
    public double probability(int host, int compartment) {
        return compartment == 1 ? state[HOSTS][host] : 1 - state[HOSTS][host];
    }

    @Override
    public double trace(int host) {
        return state[HOSTS][host];
    }

    /** Gives, for an entry and its row, the chance that the column is infected if the row is not. */
    @FunctionalInterface
    private interface Conditional {
        double of(int host, int entry);
    }

    private void press(Conditional infected) {
        rows.forEach((from, to) -> {
            for (int host = from; host < to; host++) {
                double sum = 0;
                for (int entry = pattern.start(host); entry < pattern.end(host); entry++) {
                    push[entry] = beta * pairs.weightIn(entry) * infected.of(host, entry);
                    sum += push[entry];
                }
                pressure[host] = sum;
            }
        });
    }

    @Override
    public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
        press((host, entry) -> {
            int neither = pattern.column(entry) < host ? pairs.reverse(entry) : entry;
            double mixed = Math.max(0, state[MIXED][entry] + change[MIXED][entry]);
            double susceptible = mixed + Math.max(0, state[SAME][neither] + change[SAME][neither]);
            return susceptible > 0 ? mixed / susceptible : state[HOSTS][pattern.column(entry)];
        });
        double[] moved = rows.sums(3, (from, to, sums) -> {
            for (int host = from; host < to; host++) {
                double infected = state[HOSTS][host] + change[HOSTS][host];
                double gain = step
                        * (pressure[host] * (1 - infected) - delta * infected)
                        / (1 + step * (pressure[host] + delta));
                change[HOSTS][host] += gain;
                sums[0] -= gain;
                sums[1] += gain;
                sums[2] += gain + step * delta * (infected + gain);
                for (int entry = pattern.start(host);
                        entry < pattern.end(host) && pattern.column(entry) < host;
                        entry++) {
                    advancePair(change, step, host, entry);
                }
            }
        });
        Vectors.multiply(moved, 1.0 / pairs.hosts());
        Vectors.add(moved, 1, totalsChange);
        return moved;
    }

    /** Takes an implicit Euler step of one pair's chain. The first letter is the row's state, the second the column's. */
    private void advancePair(double[][] change, double step, int host, int entry) {
        int back = pairs.reverse(entry);
        double cure = step * delta;
        double rowAlone = step * Math.max(0, pressure[host] - push[entry]);
        double columnAlone = step * Math.max(0, pressure[pattern.column(entry)] - push[back]);
        double rowJoins = rowAlone + step * beta * pairs.weightIn(entry);
        double columnJoins = columnAlone + step * beta * pairs.weightIn(back);
        double si = state[MIXED][entry] + change[MIXED][entry];
        double is = state[MIXED][back] + change[MIXED][back];
        double ii = state[SAME][entry] + change[SAME][entry];
        double ss = state[SAME][back] + change[SAME][back];
        double keptSs = 1 / (1 + rowAlone + columnAlone);
        double keptIi = 1 / (1 + 2 * cure);
        double freeSs = keptSs * (cure * (si + is) - (rowAlone + columnAlone) * ss);
        double freeIi = keptIi * (rowJoins * si + columnJoins * is - 2 * cure * ii);
        double rightSi = columnAlone * (ss + freeSs) + cure * (ii + freeIi) - (cure + rowJoins) * si;
        double rightIs = rowAlone * (ss + freeSs) + cure * (ii + freeIi) - (cure + columnJoins) * is;
        double siBySi = 1 + cure + rowJoins - cure * (columnAlone * keptSs + rowJoins * keptIi);
        double siByIs = cure * (columnAlone * keptSs + columnJoins * keptIi);
        double isByIs = 1 + cure + columnJoins - cure * (rowAlone * keptSs + columnJoins * keptIi);
        double isBySi = cure * (rowAlone * keptSs + rowJoins * keptIi);
        double determinant = siBySi * isByIs - siByIs * isBySi;
        double gainSi = (rightSi * isByIs + siByIs * rightIs) / determinant;
        double gainIs = (rightIs * siBySi + isBySi * rightSi) / determinant;
        change[MIXED][entry] += gainSi;
        change[MIXED][back] += gainIs;
        change[SAME][entry] += freeIi + keptIi * (rowJoins * gainSi + columnJoins * gainIs);
        change[SAME][back] += freeSs + keptSs * cure * (gainSi + gainIs);
    }

    @Override
    public void settle() {
        for (double[] each : state) {
            OutbreakDynamics.clamp(each, 0, each.length);
        }
    }

    @Override
    public double weigh(double[][] error, double[][] change) {
        double relative = rows.sum((from, to) -> {
            double sum = 0;
            for (int host = from; host < to; host++) {
                double wrong = Math.abs(error[HOSTS][host]);
                for (int entry = pattern.start(host); entry < pattern.end(host); entry++) {
                    wrong = Math.max(wrong, Math.abs(error[MIXED][pairs.reverse(entry)]));
                }
                sum += OutbreakDynamics.relative(wrong, state[HOSTS][host], change[HOSTS][host], LEAST_TRACE);
            }
            return sum;
        });
        double mass = Vectors.sum(state[HOSTS]) + Vectors.sum(state[MIXED]);
        return Math.max(
                relative / pairs.hosts(),
                (Vectors.sumOfSizes(error[HOSTS]) + Vectors.sumOfSizes(error[MIXED]) + Vectors.sumOfSizes(error[SAME]))
                        / Math.max(mass, SettlingCriterion.leastInfected(disease, startShare)));
    }

    /** Returns the endemic prevalence, from the conditional chances at which every pair's chain is at rest. */
    double prevalence() {
        double[] conditionals = Vectors.filled(pairs.entries(), 1);
        FixedPoints.descend(
                pairs.entryBlocks(),
                (point, image) -> {
                    press((host, entry) -> point[entry]);
                    rows.forEach((from, to) -> {
                        for (int host = from; host < to; host++) {
                            for (int entry = pattern.start(host); entry < pattern.end(host); entry++) {
                                image[entry] = restingConditional(host, entry);
                            }
                        }
                    });
                },
                conditionals);
        press((host, entry) -> conditionals[entry]);
        return Arrays.stream(pressure)
                .map(rate -> rate / (rate + delta))
                .average()
                .orElseThrow();
    }

    private double restingConditional(int host, int entry) {
        int back = pairs.reverse(entry);
        double rowAlone = Math.max(0, pressure[host] - push[entry]) / delta;
        double columnAlone = Math.max(0, pressure[pattern.column(entry)] - push[back]) / delta;
        double rowJoins = rowAlone + beta * pairs.weightIn(entry) / delta;
        double columnJoins = columnAlone + beta * pairs.weightIn(back) / delta;
        double odds = (2 * columnAlone + columnJoins * (rowAlone + columnAlone)) / (2 + rowJoins + columnJoins);
        return odds / (1 + odds);
    }

    static double criticalBeta(LinkedPairs pairs, double delta, double nodeRadius) {
        return pairs.criticalBeta(
                delta,
                nodeRadius,
                (in, out) -> in * (2 + out) / (2 + in + out),
                (in, out) -> in * out / (2 + in + out));
    }
}
