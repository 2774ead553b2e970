package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Narrative;
import java.util.List;

/** The degree distribution, and the neighbours' mean degree. */
final class DegreeFigures {
    private DegreeFigures() {}

    static void addTo(Narrative story, Network network, Structure structure) {
        List<DegreeClass> linked = structure.degreeClasses().stream()
                .filter(each -> each.degree() > 0)
                .toList();
        if (linked.isEmpty()) {
            return;
        }
        ChartAxis axis = ChartAxis.log("Degree k (neighbours)");
        double[] degrees = Phrases.column(linked, DegreeClass::degree);
        story.section("How the contacts are spread")
                .detail(() -> new Chart("Degree distribution", axis, ChartAxis.logShare("Share of all nodes, P(k)"))
                        .add(ChartSeries.points(
                                "Nodes of this degree",
                                degrees,
                                Phrases.column(linked, each -> (double) each.nodes() / network.nodeCount())))
                        .caption(
                                "Both axes are logarithmic. A long tail to the right means hubs, which drive the spread.")
                        .caption(
                                structure.isolated() == 0
                                        ? ""
                                        : "Not shown: " + Words.count(structure.isolated(), "node")
                                                + " without a link."))
                .detail(() -> new Chart("Neighbours' degree", axis, ChartAxis.linear("Mean degree of the neighbours"))
                        .add(ChartSeries.points(
                                "Their neighbours' degree",
                                degrees,
                                Phrases.column(
                                        linked, each -> each.neighbourDegree().orElseThrow())))
                        .caption("Where the points rise, hubs link to hubs; where they fall, hubs link to small nodes.")
                        .caption(
                                structure.assortativity().isEmpty()
                                        ? ""
                                        : "The assortativity is " + Words.number(structure.assortativity(), 3) + "."));
    }
}
