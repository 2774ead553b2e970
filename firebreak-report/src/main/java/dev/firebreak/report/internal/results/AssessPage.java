package dev.firebreak.report.internal.results;

import dev.firebreak.internal.graph.Outline;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.ClosedForms;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.page.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How vulnerable a network is, and which nodes make it so. */
public final class AssessPage {
    private static final int NAMED_NODES = 3;
    /** Without a disease of the user's, the page starts from one at this multiple of the threshold. */
    private static final double EXAMPLE_STRENGTH = 2;

    private AssessPage() {}

    /**
     * Makes the page of an assessment that has VC, Ψ and the curves.
     *
     * @param structure none if the links are on a cluster, which leaves out the figures of nodes and degrees
     * @param worst that of a directed network whose links are at hand
     * @param disease the user's own, if any
     * @param groupBy an attribute to add up the shares by, if any
     */
    public static Page of(
            Assessment result,
            @Nullable Structure structure,
            @Nullable WorstFirstCase worst,
            @Nullable CurvePoint disease,
            @Nullable String groupBy) {
        Shares shares =
                result.measures().contains(Measure.SHARES) && result.spectralRadius() > 0 ? result.shares() : null;
        Page page =
                result.spectralRadius() > 0 ? opening(result, shares, disease) : withoutCycles(result.outline(), worst);
        page.lead(
                result.outline().directed()
                        ? Verdicts.oneWayReach(worst, result.outline().nodes())
                        : "");
        if (structure != null) {
            addNodes(page, result, shares, groupBy);
            DegreeFigures.addTo(page, result.network(), structure);
        }
        if (result.measures().contains(Measure.THRESHOLDS) && result.spectralRadius() > 0) {
            page.section("When a disease takes hold").add(Curves.thresholds(result));
        }
        page.method(Phrases.MEASURES);
        if (shares != null) {
            page.method(
                    "A link's share is how much VC would fall if the link were weakened: 1% less weight takes away 1% of its share. A node has half the shares of its links, and all shares add up to VC. A node's exposure is the area under its own chance of being infected. Both are good to about three digits.");
        }
        return page.method("The estimated numerical error is "
                        + Words.number(result.viralConductance().error(), 2) + " for VC and "
                        + Words.number(result.sirVulnerability().error(), 2)
                        + " for Ψ. The even network gives every node the mean amount of contact.")
                .method(Phrases.NODE_EQUATIONS);
    }

    private static void addNodes(Page page, Assessment result, @Nullable Shares shares, @Nullable String groupBy) {
        Network network = result.network();
        if (shares == null) {
            page.add(NetworkPicture.byDegree(network)
                            .caption(
                                    result.spectralRadius() > 0
                                            ? "For exposure and shares, which were not computed, add --measures thresholds,shares."
                                            : ""))
                    .section("The best-connected nodes")
                    .add(NodeTables.byDegree(network));
            return;
        }
        double vc = result.viralConductance().value();
        page.add(NetworkPicture.byExposure(network, shares)).section("Who makes it vulnerable");
        if (groupBy != null) {
            page.add(NodeTables.groups(network, shares, vc, groupBy).wide());
        }
        page.add(NodeTables.byShare(network, shares, vc, groupBy));
    }

    private static Page withoutCycles(Outline network, @Nullable WorstFirstCase worst) {
        return new Page("Vulnerability", Verdicts.withoutCycles(network, worst))
                .lead(network.links() == 0 ? "" : "No chain of links leads back to where it started.")
                .lead("The viral conductance and SIR vulnerability are 0, and there is no threshold.");
    }

    private static Page opening(Assessment result, @Nullable Shares shares, @Nullable CurvePoint own) {
        Outline network = result.outline();
        double radius = result.spectralRadius();
        double vc = result.viralConductance().value();
        double even = ClosedForms.regularViralConductance(network.meanStrength());
        CurvePoint disease = own == null ? result.disease(EXAMPLE_STRENGTH, radius) : own;
        Page page = new Page(
                        "Vulnerability",
                        "This network is " + Phrases.against(vc, even, Phrases.toWhat(network.directed()))
                                + " it would be with its contacts spread evenly.")
                .lead(shares == null ? "" : culprits(result.network(), shares, vc))
                .lead(reach(disease, radius, own != null));
        return page.number(
                        "Viral conductance",
                        Phrases.measure(vc),
                        "Vulnerability to a disease one can catch again. An even network has " + Phrases.measure(even)
                                + ".")
                .number(
                        "SIR vulnerability",
                        Phrases.measure(result.sirVulnerability().value()),
                        "The same, if recovery gives immunity. An even network has "
                                + Phrases.measure(ClosedForms.regularSirVulnerability(network.meanStrength())) + ".")
                .number(
                        "Epidemic threshold",
                        Phrases.measure(1 / radius),
                        "A disease cannot persist if its infection rate over its recovery rate (β/δ) is below this.")
                .number(
                        "Reach of an epidemic",
                        Words.percent(disease.finalSize()),
                        "For " + (own == null ? "a disease at twice the threshold" : "your disease")
                                + ", by the node equations. Outbreaks that never take off are not in it.")
                .add(Curves.chart(result, disease, own != null));
    }

    private static String reach(CurvePoint disease, double radius, boolean isUsers) {
        if (disease.s() >= radius) {
            return "Your disease is too weak to persist here, though one outbreak can still infect many.";
        }
        return (isUsers
                        ? "Your disease is " + Verdicts.besideOne(radius / disease.s())
                                + " times as strong as it must be to take hold, and"
                        : "A disease twice as strong as it must be to take hold")
                + " would reach " + Words.percent(disease.finalSize())
                + " of the network in one epidemic, by the equations.";
    }

    /** Names the leading nodes, unless they hardly stand out, when the choice among them would be arbitrary. */
    private static String culprits(Network network, Shares shares, double vc) {
        List<Shares.Node> top = shares.topNodes(network.nodeCount() < 4 * NAMED_NODES ? 1 : NAMED_NODES).stream()
                .filter(node -> node.share() > 0)
                .toList();
        double part = top.stream().mapToDouble(Shares.Node::share).sum() / vc;
        if (part < 1.1 * top.size() / network.nodeCount()) {
            return "No node stands out: none contributes much more than the average.";
        }
        return "Of its " + Words.count(network.nodeCount(), "node") + ", "
                + Phrases.list(top.stream().map(Shares.Node::name).toList())
                + (top.size() == 1 ? " matters most: it causes " : " matter most: together they cause ")
                + Words.percent(part) + " of the vulnerability.";
    }
}
