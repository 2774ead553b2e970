package dev.firebreak.internal.dynamics;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.numeric.ArnoldiIteration;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.model.Model;
import dev.firebreak.model.Replay;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/**
 * The growth of a trace on repeated contacts, and the β at which there is none, from the spectral radius of the {@link
 * InfectionPropagator}. That is the largest over the strongly connected parts of the summed network. Where one cycle mixes well, a
 * few products bound it from both sides (Collatz and Wielandt); otherwise Arnoldi's method takes over.
 */
final class ReplayThreshold {
    /** A hundredth of the accuracy that is promised for the critical β, which is less sensitive than that. */
    private static final double TOLERANCE = 1e-9;

    /** Far from the threshold, the search for it needs only so many digits of the growth. */
    private static final double ROUGH = 1e-3;

    /** Plain products go on while each narrows the bounds to this part; a restart of Arnoldi's method costs about fifty. */
    private static final double FAST_NARROWING = 0.75;

    /** The bounds seldom narrow before every node has heard from the others. */
    private static final int FREE_PRODUCTS = 4;

    private static final int MOST_RESTARTS = 2_000;

    /** On spells no dose saturates, so the search ends where the mean record's has reached this, beyond what a cycle's decay needs. */
    private static final double HIGHEST_DOSE = 100;

    private final double cycle;
    private final List<Part> parts;

    ReplayThreshold(TimedContacts contacts, double cycle, NodePartition strong) {
        this.cycle = cycle;
        int[] places = new int[contacts.nodes()];
        Map<Integer, IntArrayList> records = new LinkedHashMap<>();
        for (int record = 0; strong.count() > 1 && record < contacts.size(); record++) {
            if (strong.label(contacts.source(record)) == strong.label(contacts.target(record))) {
                records.computeIfAbsent(strong.label(contacts.source(record)), part -> new IntArrayList())
                        .add(record);
            }
        }
        records.keySet()
                .forEach(part -> IntStream.range(0, strong.size(part))
                        .forEach(place -> places[strong.member(part, place)] = place));
        parts = (strong.count() == 1
                        ? Stream.of(contacts)
                        : records.entrySet().stream()
                                .map(part -> contacts.selected(
                                        part.getValue().toIntArray(),
                                        strong.size(part.getKey()),
                                        node -> places[node])))
                .filter(part -> part.size() > 0)
                .map(Part::new)
                .sorted(Comparator.comparingDouble(part -> -part.topStrength))
                .toList();
    }

    /** Returns the rate at which a trace grows, on average over a cycle; NaN if no case can cause another. */
    double growthRate(CompiledModel disease) {
        EarlyStages stages = EarlyStages.of(disease);
        return stages.infections().isEmpty()
                ? Double.NaN
                : parts.stream()
                        .mapToDouble(part -> part.growth(stages, 0) / cycle)
                        .max()
                        .orElse(-stages.decay());
    }

    /** Returns the β above which the disease takes hold, or NaN if there is none. */
    double criticalBeta(Model model) {
        double best = Double.NaN;
        EarlyStages atBest = null;
        for (Part part : parts) {
            if (atBest != null && part.growth(atBest, ROUGH) <= 0) {
                continue;
            }
            double guess = Linearization.criticalBeta(model, part.topStrength);
            if (!(guess > 0)) {
                return guess;
            }
            double found = part.criticalBeta(model, guess);
            if (found < best || (Double.isNaN(best) && found >= 0)) {
                best = found;
                atBest = EarlyStages.of(new CompiledModel(model.with("beta", best)));
            }
        }
        return best;
    }

    private final class Part {
        final TimedContacts contacts;
        final double topStrength;
        /** The last leading vector, from which the next search starts. */
        double[] vector = new double[0];

        @Nullable
        TimedContacts reversed;

        Part(TimedContacts contacts) {
            this.contacts = contacts;
            topStrength = Vectors.max(contacts.incomingAmounts());
        }

        double criticalBeta(Model model, double guess) {
            Map<Double, Double> known = new HashMap<>();
            DoubleUnaryOperator growth = beta -> known.computeIfAbsent(beta, key -> {
                EarlyStages stages = EarlyStages.of(new CompiledModel(model.with("beta", beta)));
                return stages.infections().isEmpty() ? -1 : growth(stages, ROUGH);
            });
            double limit = contacts.hasSpells()
                    ? HIGHEST_DOSE
                            * (guess
                                    + 1
                                            / (cycle
                                                    * IntStream.range(0, contacts.size())
                                                            .mapToDouble(contacts::amount)
                                                            .average()
                                                            .orElseThrow()))
                            * (1 + guess * topStrength * cycle)
                    : Replay.CERTAIN;
            double low = guess;
            double high = guess;
            while (low > Double.MIN_NORMAL && growth.applyAsDouble(low) > 0) {
                high = low;
                low /= 2;
            }
            while (growth.applyAsDouble(high) <= 0) {
                boolean isHopeless = !contacts.hasSpells() && high > 8 * guess && growth.applyAsDouble(limit) <= 0;
                if (high > limit || isHopeless) {
                    return Double.NaN;
                }
                low = high;
                high *= 2;
            }
            try {
                return low <= Double.MIN_NORMAL
                        ? 0
                        : new BrentSolver(TOLERANCE, 0, 0).solve(200, growth::applyAsDouble, low, high);
            } catch (MathRuntimeException failed) {
                throw new ConvergenceException("the critical infection rate of the replay did not converge");
            }
        }

        /** Returns the logarithm of a trace's growth in one cycle, which may be off by some part of itself. */
        double growth(EarlyStages stages, double slack) {
            InfectionPropagator forward = new InfectionPropagator(contacts, 0, cycle, stages);
            double fading = stages.decay() * cycle;
            vector = vector.length == forward.values.length ? vector : Vectors.filled(forward.values.length, 1);
            double[] product = new double[vector.length];
            double lastWidth = Double.POSITIVE_INFINITY;
            for (int products = 1; ; products++) {
                double logScale = forward.apply(vector, product);
                DoubleSummaryStatistics ratios = IntStream.range(0, vector.length)
                        .filter(index -> product[index] > 0 && vector[index] > 1e-290)
                        .mapToDouble(index -> Math.log(product[index]) - Math.log(vector[index]))
                        .summaryStatistics();
                double top = Vectors.max(product);
                Arrays.setAll(vector, index -> product[index] / top);
                double width = ratios.getMax() - ratios.getMin();
                double gain = logScale + (ratios.getMax() + ratios.getMin()) / 2;
                if (width <= Math.max(TOLERANCE * gain, slack * Math.abs(gain - fading))) {
                    return gain - fading;
                }
                if (products > FREE_PRODUCTS && !(width < FAST_NARROWING * lastWidth)) {
                    return byArnoldi(forward, stages, logScale + Math.log(top)) - fading;
                }
                lastWidth = width;
            }
        }

        /** Returns the logarithm of the radius, given one of about its size. */
        private double byArnoldi(InfectionPropagator forward, EarlyStages stages, double roughGain) {
            reversed = reversed == null ? contacts.reversed() : reversed;
            // Taking out what stays in any case leaves a matrix that is still not negative, and whose root has all its
            // digits.
            double staying = Math.exp(cycle
                            * IntStream.range(0, forward.width)
                                    .mapToDouble(stage -> stages.progress().getEntry(stage, stage))
                                    .min()
                                    .orElseThrow()
                    - roughGain);
            double noise = 1e-15 * Math.sqrt(contacts.size()) / Math.abs(1 - staying);
            ArnoldiIteration arnoldi = new ArnoldiIteration(
                    shifted(forward, roughGain, staying),
                    shifted(new InfectionPropagator(reversed, -cycle, cycle, stages.transposed()), roughGain, staying),
                    Math.max(TOLERANCE, Math.min(1e-6, noise)));
            if (!arnoldi.converges(MOST_RESTARTS)) {
                throw new ConvergenceException("the growth of a trace over the cycle did not converge");
            }
            vector = arnoldi.vector(false);
            Vectors.multiply(vector, 1 / Vectors.max(vector));
            return roughGain + Math.log(arnoldi.value() + staying);
        }
    }

    private static Operator shifted(InfectionPropagator propagator, double logDivisor, double shift) {
        RangeSplit blocks = RangeSplit.even(propagator.values.length, Workers.SERIAL);
        return new Operator() {
            @Override
            public RangeSplit blocks() {
                return blocks;
            }

            @Override
            public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
                Vectors.multiply(product, Math.exp(propagator.apply(vector, product) - logDivisor));
                Vectors.add(product, -shift, vector);
                return blocks.sums(sums, then);
            }
        };
    }
}
