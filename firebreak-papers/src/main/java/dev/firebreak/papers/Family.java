package dev.firebreak.papers;

import dev.firebreak.generate.Generators;
import dev.firebreak.network.Network;

/** The kinds of random network that the papers compare. */
enum Family {
    ERDOS_RENYI("ER"),
    BARABASI_ALBERT("BA"),
    /** With every link rewired. */
    WATTS_STROGATZ("WS"),
    /** The papers give no α for their correlated networks: these two are our choice. */
    ASSORTATIVE("assortative"),
    DISASSORTATIVE("disassortative");

    private final String label;

    Family(String label) {
        this.label = label;
    }

    /** Draws a network. The mean degree must be even, and a multiple of 4 for the correlated kinds. */
    Network draw(int nodes, int meanDegree, long seed) {
        return switch (this) {
            case ERDOS_RENYI -> Generators.erdosRenyi(nodes, (long) nodes * meanDegree / 2, seed);
            case BARABASI_ALBERT -> Generators.barabasiAlbert(nodes, meanDegree / 2, seed);
            case WATTS_STROGATZ -> Generators.wattsStrogatz(nodes, meanDegree, 1, seed);
            case ASSORTATIVE -> Generators.correlated(nodes, meanDegree / 2, -1, seed);
            case DISASSORTATIVE -> Generators.correlated(nodes, meanDegree / 2, 2, seed);
        };
    }

    String withDegree(int meanDegree) {
        return label + ", k = " + meanDegree;
    }

    @Override
    public String toString() {
        return label;
    }
}
