package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.RootFinder;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Each linked pair of hosts seen from both ends, for the methods that follow links. */
final class LinkedPairs {
    private final SparseMatrix pattern;
    private final int[] reverse;
    private final double[] weightIn;
    private final Workers workers;

    /** Entry e of row j stands for the way from its column to j, whose weight may be 0 in a directed network. */
    LinkedPairs(SparseMatrix incoming, Workers workers) {
        this.workers = workers;
        pattern = incoming.symmetricPattern();
        reverse = new int[pattern.entries()];
        weightIn = new double[pattern.entries()];
        int[] next = Arrays.copyOf(pattern.offsets(), pattern.size());
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                reverse[entry] = next[pattern.column(entry)]++;
            }
            for (int entry = incoming.start(row); entry < incoming.end(row); entry++) {
                weightIn[pattern.find(row, incoming.column(entry))] = incoming.weight(entry);
            }
        }
    }

    SparseMatrix pattern() {
        return pattern;
    }

    int hosts() {
        return pattern.size();
    }

    int entries() {
        return pattern.entries();
    }

    int reverse(int entry) {
        return reverse[entry];
    }

    double weightIn(int entry) {
        return weightIn[entry];
    }

    RangeSplit rows() {
        return RangeSplit.ofRows(pattern.offsets(), workers);
    }

    RangeSplit entryBlocks() {
        return RangeSplit.even(entries(), workers);
    }

    /**
     * Returns the β at which the matrix with entries gain/(1 + Σ loss) has radius 1, or NaN if it never has. Both are
     * functions of β·w/δ towards a host and away from it.
     */
    double criticalBeta(double delta, double nodeRadius, DoubleBinaryOperator gain, DoubleBinaryOperator loss) {
        if (nodeRadius == 0 || delta == 0) {
            return nodeRadius == 0 ? Double.NaN : 0;
        }
        boolean symmetric =
                IntStream.range(0, entries()).allMatch(entry -> weightIn[entry] == weightIn[reverse[entry]]);
        double lightest =
                Arrays.stream(weightIn).filter(weight -> weight > 0).min().orElseThrow();
        return delta
                * RootFinder.firstRise(
                        ratio -> {
                            double[] scales = Vectors.filled(hosts(), 1);
                            for (int entry = 0; entry < entries(); entry++) {
                                scales[pattern.column(reverse[entry])] +=
                                        loss.applyAsDouble(ratio * weightIn[entry], ratio * weightIn[reverse[entry]]);
                            }
                            return SpectralRadius.radius(
                                            pattern.reweighted((row, entry) -> gain.applyAsDouble(
                                                            ratio * weightIn[entry], ratio * weightIn[reverse[entry]])
                                                    / Math.sqrt(scales[row] * scales[pattern.column(entry)])),
                                            symmetric,
                                            workers)
                                    - 1;
                        },
                        1 / nodeRadius,
                        1e5 / lightest);
    }
}
