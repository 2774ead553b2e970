package dev.firebreak.network;

import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.List;

/**
 * What is told about a network beside its results, also where its links are on a cluster.
 *
 * @param nodes how many nodes it has, isolated ones included
 * @param links how many links it has
 * @param directed whether some link lacks a reverse of equal weight
 * @param weighted whether some link has a weight other than 1
 * @param meanStrength the mean total weight of a node's outgoing links
 * @param notes what was merged, dropped or assumed while it was built
 */
@Internal
public record NetworkOutline(
        int nodes, long links, boolean directed, boolean weighted, double meanStrength, List<Note> notes)
        implements Serializable {
    /** Keeps a copy of the notes. */
    public NetworkOutline {
        notes = List.copyOf(notes);
    }

    @Override
    public String toString() {
        return Words.count(nodes, "node") + ", " + Words.count(links, "link")
                + (directed ? ", directed" : ", undirected") + (weighted ? ", weighted" : ", unweighted");
    }
}
