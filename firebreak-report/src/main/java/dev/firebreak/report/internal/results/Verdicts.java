package dev.firebreak.report.internal.results;

import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.NetworkOutline;
import dev.firebreak.network.WorstFirstCase;
import org.jspecify.annotations.Nullable;

/**
 * The sentences that several results share and that could give false comfort: what a threshold means, and what
 * one-way links hide.
 */
public final class Verdicts {
    /** What a threshold means. It is no all-clear. */
    static final String BELOW_THRESHOLD =
            "A disease cannot persist if β/δ is below the threshold, though one outbreak can still infect many.";

    private Verdicts() {}

    /** Says how far one outbreak can get on a directed network; without the worst first case, only that it can. */
    static String oneWayReach(@Nullable WorstFirstCase worst, int nodes) {
        return "The threshold, VC and Ψ count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                + (worst == null ? "How far that can get is not found on Spark." : worstCase(worst, nodes))
                + " " + Work.SIMULATE + " with " + Setting.INFECTED_NODES + " gives the real outbreak from a node.";
    }

    /** Says what the worst first case can reach. */
    static String worstCase(WorstFirstCase worst, int nodes) {
        return "The worst first case" + (worst.isProven() ? "" : " found") + ", " + Words.quote(worst.name())
                + ", can reach " + Words.whole(worst.reachableNodes()) + " of the " + Words.count(nodes, "node")
                + ", itself included" + (worst.isProven() ? "." : "; another may reach more.");
    }

    /** Returns the headline for a network with a spectral radius of 0. */
    static String withoutCycles(NetworkOutline network, @Nullable WorstFirstCase worst) {
        if (network.links() == 0) {
            return "Nothing can spread: the network has no links.";
        }
        String opening = "No disease can persist here, but one outbreak can ";
        if (worst == null) {
            return opening + "still be large.";
        }
        return opening + "reach " + (worst.isProven() ? "" : "at least ") + Words.whole(worst.reachableNodes())
                + " of the " + Words.count(network.nodes(), "node") + ".";
    }

    /** Writes a ratio to four digits, or to more if those would hide on which side of 1 it lies. */
    static String besideOne(double ratio) {
        return Words.number(ratio, Math.abs(ratio - 1) < 1e-3 ? 9 : 4);
    }
}
