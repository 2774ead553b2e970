package dev.firebreak.internal.steady;

import dev.firebreak.internal.parallel.RangeSplit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The work on all nodes that a fit leads to: to judge it, or to add to the subspace what it lacks. */
final class SubspacePasses {
    private final Subspace subspace;
    private final InfectionCurve response;
    private final RangeSplit blocks;
    private final CorrectedMean.Mixes mixes;
    private final double[] vector;
    private final double[] product;

    /** Starts the subspace with the state in which all are infected. */
    SubspacePasses(Subspace subspace, InfectionCurve response) {
        this.subspace = subspace;
        this.response = response;
        blocks = subspace.blocks();
        int size = blocks.size();
        mixes = new CorrectedMean.Mixes(new float[size], new float[size], new float[size], new float[size]);
        vector = new double[size];
        product = new double[size];
        Arrays.fill(vector, 1);
        subspace.add(vector, 1, product);
    }

    /** Judges several fits in one pass, as reading the subspace takes longer than mixing it. */
    List<CorrectedMean> judge(List<SubspaceFit> fits) {
        if (fits.isEmpty()) {
            return List.of();
        }
        double[] all = blocks.sums(fits.size() * CorrectedMean.SUMS, (from, to, sums) -> {
            double[][] own = new double[fits.size()][CorrectedMean.SUMS];
            for (int first = from; first < to; first += Subspace.CHUNK) {
                int end = Math.min(to, first + Subspace.CHUNK);
                for (int index = 0; index < own.length; index++) {
                    SubspaceFit fit = fits.get(index);
                    subspace.mixVectors(fit.state(), mixes.states(), first, end);
                    subspace.mixVectors(fit.adjoint(), mixes.adjoints(), first, end);
                    subspace.mixProducts(fit.state(), mixes.pressures(), first, end);
                    subspace.mixProducts(fit.adjoint(), mixes.feedbacks(), first, end);
                    mixes.addTo(own[index], response, fit.s(), null, first, end);
                }
            }
            for (int index = 0; index < own.length; index++) {
                System.arraycopy(own[index], 0, sums, index * CorrectedMean.SUMS, CorrectedMean.SUMS);
            }
        });
        return IntStream.range(0, fits.size())
                .mapToObj(index -> CorrectedMean.of(
                        Arrays.copyOfRange(all, index * CorrectedMean.SUMS, (index + 1) * CorrectedMean.SUMS)))
                .toList();
    }

    /** Adds a fit's residual r, and after it D·A·r and so on: Krylov's vectors for Newton's step, which need no further pass. */
    void extend(SubspaceFit fit, boolean byAdjoint, int vectors) {
        double largest = blocks.max((from, to) -> {
            for (int first = from; first < to; first += Subspace.CHUNK) {
                writeResidual(fit, byAdjoint, first, Math.min(to, first + Subspace.CHUNK));
            }
            return Subspace.largestSize(vector, from, to);
        });
        subspace.add(vector, largest, product);
        for (int added = 1; added < vectors; added++) {
            subspace.add(vector, blocks.max(this::passOn), product);
        }
    }

    /** Writes D times the last product, and returns its largest size. */
    private double passOn(int from, int to) {
        float[] slopes = mixes.pressures();
        for (int node = from; node < to; node++) {
            vector[node] = slopes[node] * product[node];
        }
        return Subspace.largestSize(vector, from, to);
    }

    void refresh(SubspaceFit fit) {
        subspace.refresh(fit.state(), vector, product);
    }

    /** It leaves the slopes in place of the pressures. */
    private void writeResidual(SubspaceFit fit, boolean ofAdjoint, int from, int to) {
        float[] own = mixes.states();
        float[] pressures = mixes.pressures();
        float[] feedbacks = mixes.feedbacks();
        subspace.mixVectors(ofAdjoint ? fit.adjoint() : fit.state(), own, from, to);
        subspace.mixProducts(fit.state(), pressures, from, to);
        if (ofAdjoint) {
            subspace.mixProducts(fit.adjoint(), feedbacks, from, to);
        }
        double rate = 1 / fit.s();
        for (int node = from; node < to; node++) {
            double value = response.valueAt(pressures[node] * rate);
            double slope = response.slopeAt(value) * rate;
            vector[node] = (ofAdjoint ? slope * (1.0 + feedbacks[node]) : value) - own[node];
            pressures[node] = (float) slope;
        }
    }
}
