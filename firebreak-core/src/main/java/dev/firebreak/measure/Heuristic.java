package dev.firebreak.measure;

import dev.firebreak.network.NetworkOutline;
import java.io.Serializable;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * What Youssef, Kooij and Scoglio (2011) estimate viral conductance to be from the degrees and the spectral radius alone.
 * The bounds assume that half the nodes are infected at s = ⟨k⟩/2; they are not proved, and can fail.
 *
 * @param value their heuristic, Eqs. 8-16
 * @param lowerBound (1/σ + 3k)/8, with σ the mean of 1/degree
 * @param upperBound (k + ρ)/4
 */
public record Heuristic(double value, double lowerBound, double upperBound) implements Serializable {
    /** Works on the nodes that have a link, and scales by their share of all nodes. */
    static Heuristic of(NetworkOutline network, IntUnaryOperator degree, double radius) {
        BitSet degrees = new BitSet();
        int linked = 0;
        double inverseDegrees = 0;
        for (int node = 0; node < network.nodes(); node++) {
            if (degree.applyAsInt(node) > 0) {
                degrees.set(degree.applyAsInt(node));
                linked++;
                inverseDegrees += 1.0 / degree.applyAsInt(node);
            }
        }
        if (linked == 0) {
            return new Heuristic(0, 0, 0);
        }
        double k = 2.0 * (double) network.links() / linked;
        double a = 2 / k * Math.log1p((radius - k) / radius);
        double c = Math.sqrt((degrees.cardinality() - 1) / (radius * k)) / 2;
        double tail = radius - k / 2;
        double value = (radius * decayingRamp(a * radius) + 3 * k / 8 + tail / 2 * decayingRamp(c * tail)) / 2;
        double share = (double) linked / network.nodes();
        return new Heuristic(share * value, share * (linked / inverseDegrees + 3 * k) / 8, share * (k + radius) / 4);
    }

    /** Returns the integral of (1 − u)·exp(−x·u) from 0 to 1. Eq. 16 written with it does not cancel near regular networks. */
    private static double decayingRamp(double x) {
        return Math.abs(x) < 1e-3 ? 1. / 2 - x * (1. / 6 - x * (1. / 24 - x / 120)) : (x + Math.expm1(-x)) / (x * x);
    }
}
