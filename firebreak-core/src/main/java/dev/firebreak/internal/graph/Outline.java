package dev.firebreak.internal.graph;

import dev.firebreak.internal.text.Words;
import java.util.List;

/** What is told about a network beside its results, whether or not its links are at hand. */
public record Outline(
        int nodes,
        long links,
        boolean directed,
        boolean weighted,
        double meanStrength,
        List<String> notes,
        List<String> warnings) {
    @Override
    public String toString() {
        return Words.count(nodes, "node") + ", " + Words.count(links, "link")
                + (directed ? ", directed" : ", undirected") + (weighted ? ", weighted" : ", unweighted");
    }
}
