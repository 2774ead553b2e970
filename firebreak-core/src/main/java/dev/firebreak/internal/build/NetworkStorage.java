package dev.firebreak.internal.build;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.timed.TimelineStorage;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a network is made of.
 *
 * @param outgoing the matrix whose row i holds the nodes that i can infect
 * @param incoming the matrix whose row j holds the nodes that can infect j; the same object if the network is undirected
 */
public record NetworkStorage(
        NameTable names,
        SparseMatrix outgoing,
        SparseMatrix incoming,
        boolean directed,
        Map<String, @Nullable String[]> attributes,
        Provenance provenance,
        @Nullable TimelineStorage timeline,
        Layers layers)
        implements Serializable {
    /** Takes over its arguments. */
    public static NetworkStorage of(
            NameTable names, LinkMerger.Merged links, Map<String, @Nullable String[]> attributes) {
        SparseMatrix outgoing = links.outgoing();
        return new NetworkStorage(
                names,
                outgoing,
                links.directed() ? outgoing.transposed() : outgoing,
                links.directed(),
                attributes,
                new Provenance(links.notes(), Map.of(), List.of(), ""),
                null,
                Layers.NONE);
    }

    /** Returns the symmetric pattern of neighbours. */
    public SparseMatrix neighbours() {
        return directed ? outgoing.symmetricPattern() : outgoing.withWeights(null);
    }

    /** Returns the same network from another source. */
    public NetworkStorage withProvenance(Provenance other) {
        return new NetworkStorage(names, outgoing, incoming, directed, attributes, other, timeline, layers);
    }

    /** Returns the same network with the times of its contacts. */
    public NetworkStorage withTimeline(@Nullable TimelineStorage times) {
        return new NetworkStorage(names, outgoing, incoming, directed, attributes, provenance, times, layers);
    }

    /** Returns the same network with the layers whose sum it is. */
    public NetworkStorage withLayers(Layers parts) {
        return new NetworkStorage(names, outgoing, incoming, directed, attributes, provenance, timeline, parts);
    }

    /** Returns the same nodes with other links, which have no times and no layers. */
    public NetworkStorage withLinks(LinkMerger.Merged links) {
        return of(names, links, attributes)
                .withProvenance(
                        new Provenance(links.notes(), provenance.attributeTypes(), provenance.linkAttributes(), ""));
    }
}
