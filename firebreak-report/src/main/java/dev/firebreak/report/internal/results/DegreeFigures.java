package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Page;
import java.util.List;

/** The degree distribution, and the neighbours' mean degree. */
final class DegreeFigures {
    private DegreeFigures() {}

    static void addTo(Page page, Network network, Structure structure) {
        List<DegreeClass> linked = structure.degreeClasses().stream()
                .filter(each -> each.degree() > 0)
                .toList();
        if (linked.isEmpty()) {
            return;
        }
        ChartAxis axis = ChartAxis.log("Degree k (neighbours)");
        double[] degrees = Phrases.column(linked, DegreeClass::degree);
        page.section("How the contacts are spread")
                .add(new Chart("Degree distribution", axis, ChartAxis.logShare("Share of all nodes, P(k)"))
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
                .add(new Chart("Neighbours' degree", axis, ChartAxis.linear("Mean degree of the neighbours"))
                        .add(ChartSeries.points(
                                "Their neighbours' degree",
                                degrees,
                                Phrases.column(
                                        linked, each -> each.neighbourDegree().orElseThrow())))
                        .caption("Where the points rise, hubs link to hubs; where they fall, hubs link to small nodes.")
                        .caption(
                                structure.assortativity().isEmpty()
                                        ? ""
                                        : "The assortativity is " + Phrases.number(structure.assortativity(), 3)
                                                + "."));
    }
}
