package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.report.internal.page.Page;

/** What a network is like. */
public final class InfoPage {
    private InfoPage() {}

    /** Makes the page of a network and its structure. */
    public static Page of(Network network, Structure structure) {
        Page page = new Page(
                        "Structure",
                        "This network has " + Phrases.size(network)
                                + (structure.components() == 1
                                        ? ", in one piece."
                                        : ", in " + Words.whole(structure.components()) + " separate pieces."))
                .lead(
                        structure.components() == 1
                                ? ""
                                : "The largest piece has " + Words.count(structure.largestComponent(), "node")
                                        + ", and no outbreak can cross from one piece to another.")
                .lead("The best-connected node has " + Words.count(structure.maxDegree(), "neighbour")
                        + ". To see how vulnerable the network is, run 'firebreak assess'.")
                .number(
                        "Mean degree",
                        Words.number(structure.meanDegree(), 4),
                        "How many neighbours a node has, on average.")
                .number(
                        "Heterogeneity",
                        Phrases.number(structure.heterogeneity(), 4),
                        "The mean degree of a neighbour. Far above the mean degree, hubs drive the spread.")
                .number(
                        "Assortativity",
                        Phrases.number(structure.assortativity(), 3),
                        "Above 0, hubs link to hubs; below 0, to small nodes.")
                .number(
                        "Clustering",
                        Phrases.number(structure.clustering(), 3),
                        "How often two neighbours of a node are linked too.")
                .add(NetworkPicture.byDegree(network).wide());
        DegreeFigures.addTo(page, network, structure);
        return page.section("The best-connected nodes")
                .add(NodeTables.byDegree(network))
                .method(
                        "Degrees, clustering and pieces (connected components) count neighbours, and ignore the weight and direction of links. Heterogeneity is ⟨k²⟩/⟨k⟩, assortativity is Pearson's correlation of the degrees at the two ends of a link, and clustering is the global coefficient.");
    }
}
