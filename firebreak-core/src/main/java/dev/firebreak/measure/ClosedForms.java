package dev.firebreak.measure;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;

/** Exact viral conductance and SIR vulnerability for the networks where a formula is known. */
public final class ClosedForms {
    private ClosedForms() {}

    /** Returns VC where every node has this degree or strength: k/2. */
    public static double regularViralConductance(double degree) {
        return checked(degree) / 2;
    }

    /** Returns Ψ where every node has this degree or strength: k·ln 2. */
    public static double regularSirVulnerability(double degree) {
        return checked(degree) * Math.log(2);
    }

    /** Returns VC of the complete bipartite network with sides of m and n nodes (Youssef, Kooij and Scoglio, Eq. 6, corrected). */
    public static double bipartiteViralConductance(int m, int n) {
        double radius = bipartiteRadius(m, n);
        double nodes = (double) m + n;
        return radius
                + ((double) (m - n) * (n * Math.log1p(radius / n) - m * Math.log1p(radius / m)) - (double) m * n)
                        / nodes;
    }

    /** Returns the endemic SIS prevalence of that network at s = δ/β (their Eq. 4, corrected). */
    public static double bipartitePrevalence(int m, int n, double s) {
        double nodes = (double) m + n;
        return checked(s) >= bipartiteRadius(m, n)
                ? 0
                : ((double) m * n - s * s) * (nodes + 2 * s) / (nodes * (m + s) * (n + s));
    }

    private static double bipartiteRadius(int m, int n) {
        if (m < 1 || n < 1) {
            throw new InputException("each side needs at least 1 node, not " + Math.min(m, n));
        }
        return Math.sqrt((double) m * n);
    }

    private static double checked(double value) {
        if (!(value >= 0)) {
            throw new InputException("expected a number of 0 or more, not " + Words.number(value));
        }
        return value;
    }
}
