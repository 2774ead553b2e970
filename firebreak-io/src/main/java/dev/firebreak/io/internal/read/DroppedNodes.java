package dev.firebreak.io.internal.read;

import dev.firebreak.Note;
import dev.firebreak.internal.build.AttributeTable;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes out the nodes that the user says are none, such as the -1 of a scan that found nobody. */
public final class DroppedNodes {
    private DroppedNodes() {}

    /** Throws if a name to drop was not in the file, since a slip there would leave the node in. */
    public static void checkFound(Set<String> dropped, Predicate<String> found) {
        List<String> unknown = dropped.stream().filter(found.negate()).sorted().toList();
        if (!unknown.isEmpty()) {
            throw new FileFault("--drop-nodes names " + Words.quoteSome(unknown)
                    + ", but the file has no such node; correct it or leave it out");
        }
    }

    /** Returns a network without them. Edge tables drop them row by row instead, before repeats and mirrors are judged. */
    public static Network from(Network network, Set<String> dropped) {
        checkFound(dropped, name -> network.find(name).isPresent());
        int[] kept = IntStream.range(0, network.nodeCount())
                .filter(node -> !dropped.contains(network.name(node)))
                .toArray();
        NameTable names = new NameTable();
        AttributeTable attributes = new AttributeTable();
        for (int node : kept) {
            int place = names.add(network.name(node));
            network.attributeNames()
                    .forEach(name -> attributes.put(
                            name, place, network.attribute(name, node).orElse("")));
        }
        SparseMatrix links = network.storage().outgoing().among(kept, Workers.SERIAL);
        double[] weights = links.weights();
        links = weights != null && Arrays.stream(weights).allMatch(weight -> weight == 1)
                ? links.withWeights(null)
                : links;
        NetworkStorage smaller = NetworkStorage.of(
                        names,
                        new LinkMerger.Merged(links, !links.equals(links.transposed()), List.of()),
                        attributes.columns())
                .withLayers(network.storage().layers().among(kept));
        TimelineStorage timeline = network.storage().timeline();
        if (timeline != null) {
            smaller = smaller.withTimeline(
                    timeline.among(kept.length, node -> Math.max(-1, Arrays.binarySearch(kept, node))));
        }
        Provenance source = network.storage().provenance();
        String note = "Dropped " + Words.count(dropped.size(), "node") + " and "
                + Words.count(
                        (network.storage().outgoing().entries() - links.entries()) / (network.isDirected() ? 1 : 2),
                        "link")
                + ", as asked.";
        return new Network(smaller.withProvenance(new Provenance(
                Notes.joined(source.notes(), List.of(Note.remark("nodes-dropped", note))),
                source.attributeTypes(),
                source.linkAttributes(),
                source.withoutWeight())));
    }
}
