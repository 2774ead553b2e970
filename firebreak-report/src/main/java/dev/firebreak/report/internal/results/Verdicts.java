package dev.firebreak.report.internal.results;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.internal.graph.Outline;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.protection.Protection;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.Simulation;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The sentences that could give false comfort, which the summaries and the pages must word alike. */
public final class Verdicts {
    /** What a threshold means. It is no all-clear. */
    public static final String BELOW_THRESHOLD =
            "A disease cannot persist if β/δ is below the threshold, though one outbreak can still infect many.";

    private Verdicts() {}

    /** Says how far one outbreak can get on a directed network; without the worst first case, only that it can. */
    public static String oneWayReach(@Nullable WorstFirstCase worst, int nodes) {
        return "The threshold, VC and Ψ count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                + (worst == null ? "How far that can get is not found on Spark." : worstCase(worst, nodes))
                + " 'firebreak simulate --infected-nodes NAME' gives the real outbreak from a node.";
    }

    /** Says what the worst first case can reach. */
    public static String worstCase(WorstFirstCase worst, int nodes) {
        return "The worst first case" + (worst.isProven() ? "" : " found") + ", " + Words.quote(worst.name())
                + ", can reach " + Words.whole(worst.reachableNodes()) + " of the " + Words.count(nodes, "node")
                + ", itself included" + (worst.isProven() ? "." : "; another may reach more.");
    }

    /** Returns the headline for a network with a spectral radius of 0. */
    public static String withoutCycles(Outline network, @Nullable WorstFirstCase worst) {
        return network.links() == 0
                ? "Nothing can spread: the network has no links."
                : "No disease can persist here, but one outbreak can "
                        + (worst == null
                                ? "still be large."
                                : "reach " + (worst.isProven() ? "" : "at least ") + Words.whole(worst.reachableNodes())
                                        + " of the " + Words.count(network.nodes(), "node") + ".");
    }

    /** Says where a disease stands before and after a plan, by the node equations. */
    public static String diseaseAndPlan(Protection result, double criticalRadius) {
        double before = result.before().spectralRadius() / criticalRadius;
        double after = result.best().after().spectralRadius() / criticalRadius;
        boolean hasPlan = result.best().size() > 0;
        return "By the node equations its reproduction number is " + besideOne(before)
                + (hasPlan ? " now, and " + besideOne(after) + " with the plan" : "")
                + (after > 1
                        ? ". That is " + (hasPlan ? "still " : "") + "above 1, so it can persist."
                        : ", so it cannot persist" + (hasPlan && before > 1 ? " then" : "")
                                + ". One outbreak can still infect many: count on the simulated cases.");
    }

    /** Writes a ratio to four digits, or to more if those would hide on which side of 1 it lies. */
    public static String besideOne(double ratio) {
        return Words.number(ratio, Math.abs(ratio - 1) < 1e-3 ? 9 : 4);
    }

    /** Says how far one outbreak can get on a directed network before and after a plan; nothing on an undirected one. */
    public static String oneWayReach(Protection result) {
        Network network = result.network();
        if (!network.isDirected()) {
            return "";
        }
        String before =
                "These measures count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                        + worstCase(WorstFirstCase.of(network), network.nodeCount());
        if (result.best().size() == 0) {
            return before + " To weigh a plan against that, give --plan and --beta, and compare the simulated cases.";
        }
        WorstFirstCase after = WorstFirstCase.of(result.best().remainingNetwork());
        return before + " With the plan, the worst can reach " + (after.isProven() ? "" : "at least ")
                + Words.whole(after.reachableNodes()) + ".";
    }

    /** Says how often and how far the runs took off, in a sentence. */
    public static String outbreaks(Simulation result, long nodes) {
        MajorOutbreaks major = result.majorOutbreaks();
        String stopped = result.unfinishedRuns() > 0 ? " by the time that the runs were stopped." : ".";
        return major.count() == 0
                ? "No run counts as a major outbreak; they infected " + Words.percent(result.meanSize())
                        + " of the nodes on average, and the largest "
                        + Words.percent((double) result.finalSizes().lastKey() / (double) nodes) + stopped
                : "A major outbreak occurred in " + Words.percent(major.probability())
                        + " of the runs, and then reached "
                        + Words.percent(major.meanSize().orElseThrow()) + " of the nodes on average" + stopped;
    }

    /** Says what counts as a major outbreak. */
    public static String majorMeans(Simulation result) {
        return "Major means more than " + Words.count((long) result.majorAbove(), "node") + " beyond the first cases.";
    }

    /** Returns whether β over a method's critical β is the number of cases that one case causes under that method. */
    public static boolean hasReproductionNumber(Method method) {
        return method != Method.MESSAGE && method != Method.PAIR;
    }

    /** Says how a prediction's β stands to the method's threshold; nothing if there is none above 0. */
    public static String threshold(Scenario scenario, Prediction result) {
        if (result.reproductionNumber().isEmpty()) {
            return "";
        }
        String ratio = besideOne(result.reproductionNumber().getAsDouble());
        double critical = result.criticalBeta().orElseThrow();
        OptionalDouble reached = result.criticalBetaWithinReach();
        return (hasReproductionNumber(result.method())
                        ? "The reproduction number is " + ratio
                        : "β is " + ratio + " times the threshold")
                + ": by this method the disease can take hold when β is above " + Words.number(critical, 4)
                + (scenario.contacts().isPresent() && critical > 1 ? ", which no probability is." : ".")
                + (reached.equals(result.criticalBeta())
                        ? ""
                        : " That is so in a part of the network that the first cases cannot reach; within their reach "
                                + (reached.isEmpty()
                                        ? "there is no threshold."
                                        : "it takes β above " + Words.number(reached.getAsDouble(), 4) + "."));
    }
}
