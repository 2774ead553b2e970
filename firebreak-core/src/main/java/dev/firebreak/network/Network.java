package dev.firebreak.network;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.graph.Outline;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable contact network. Nodes are numbered from 0 to {@code nodeCount() - 1} and have distinct names. A link's
 * weight is the rate of contact along it; there are no self-loops and no repeated links.
 *
 * <p>A link takes 8 bytes, and 16 more if the network is weighted. Instances are safe to share between threads.
 */
public final class Network {
    private final NameTable names;
    private final SparseMatrix outgoing;
    private final SparseMatrix incoming;
    private final boolean directed;
    private final Map<String, @Nullable String[]> attributes;
    private final Provenance provenance;

    /** Receives links by the numbers of their ends. */
    @FunctionalInterface
    public interface LinkVisitor {
        /** Receives one link; its weight is 1 in an unweighted network. */
        void visit(int source, int target, double weight);
    }

    /** Takes over its arguments. Use {@link #builder()}. */
    @Internal
    public Network(NameTable names, LinkMerger.Merged links, Map<String, @Nullable String[]> attributes) {
        if (names.size() == 0) {
            throw new InputException("the network is empty: it has no nodes");
        }
        this.names = names;
        this.outgoing = links.outgoing();
        this.directed = links.directed();
        this.incoming = directed ? outgoing.transposed() : outgoing;
        this.attributes = attributes;
        this.provenance = new Provenance(links.notes(), List.of(), Map.of(), List.of());
    }

    private Network(Network original, Provenance provenance) {
        this.names = original.names;
        this.outgoing = original.outgoing;
        this.directed = original.directed;
        this.incoming = original.incoming;
        this.attributes = original.attributes;
        this.provenance = provenance;
    }

    /** Starts a network that is put together link by link. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** Returns the number of nodes, isolated ones included. */
    public int nodeCount() {
        return names.size();
    }

    /** Returns the number of links. In a directed network, a pair linked both ways counts twice. */
    public int linkCount() {
        return directed ? outgoing.entries() : outgoing.entries() / 2;
    }

    /** Returns whether some link lacks a reverse of equal weight. */
    public boolean isDirected() {
        return directed;
    }

    /** Returns whether some link has a weight other than 1. */
    public boolean isWeighted() {
        return outgoing.weights() != null;
    }

    /** Returns a node's name. */
    public String name(int node) {
        return names.name(node);
    }

    /** Returns the number of the node with this name, if there is one. */
    public OptionalInt find(String name) {
        int node = names.find(name);
        return node < 0 ? OptionalInt.empty() : OptionalInt.of(node);
    }

    /**
     * Returns the number of the node with this name.
     *
     * @throws InputException if there is none
     */
    public int node(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "the network has no node called " + Words.quote(name) + "; its names look like "
                                + Words.quoteSome(IntStream.range(0, Math.min(3, nodeCount()))
                                        .mapToObj(this::name)
                                        .toList())));
    }

    /** Returns how many neighbours a node has, whichever way its links point. */
    public int degree(int node) {
        int degree = outgoing.length(node);
        if (directed) {
            for (int entry = incoming.start(node); entry < incoming.end(node); entry++) {
                degree += outgoing.find(node, incoming.column(entry)) < 0 ? 1 : 0;
            }
        }
        return degree;
    }

    /** Returns the total weight of the links along which a node can infect others. */
    public double strength(int node) {
        return outgoing.sum(node);
    }

    /** Returns the mean of {@link #strength} over all nodes: the mean degree of an unweighted, undirected network. */
    public double meanStrength() {
        return (isWeighted() ? Arrays.stream(outgoing.sums()).sum() : outgoing.entries()) / nodeCount();
    }

    /** Returns the weight of the link from one node to another, or 0 if there is none. */
    public double weight(int source, int target) {
        int entry = outgoing.find(source, Objects.checkIndex(target, nodeCount()));
        return entry < 0 ? 0 : outgoing.weight(entry);
    }

    /** Visits every link once, ordered by source and then target. An undirected link starts at its lower node. */
    public void forEachLink(LinkVisitor visitor) {
        for (int source = 0; source < nodeCount(); source++) {
            for (int entry = outgoing.start(source); entry < outgoing.end(source); entry++) {
                if (directed || source < outgoing.column(entry)) {
                    visitor.visit(source, outgoing.column(entry), outgoing.weight(entry));
                }
            }
        }
    }

    /** Returns the names of the node attributes, in the order they were met. */
    public List<String> attributeNames() {
        return List.copyOf(attributes.keySet());
    }

    /**
     * Returns a node's value of an attribute, if it has one.
     *
     * @throws InputException if the network has no such attribute
     */
    public Optional<String> attribute(String attribute, int node) {
        @Nullable String[] values = attributes.get(attribute);
        if (values == null) {
            throw new InputException("the nodes have no attribute " + Words.quote(attribute)
                    + (attributes.isEmpty()
                            ? "; add a table of attributes with --attributes FILE"
                            : "; they have " + Words.quoteSome(attributes.keySet())));
        }
        return Objects.checkIndex(node, nodeCount()) < values.length
                ? Optional.ofNullable(values[node])
                : Optional.empty();
    }

    /** Returns what was merged, dropped or assumed while the network was built, as sentences. */
    public List<String> notes() {
        return provenance.notes();
    }

    /** Returns those of the {@link #notes} that may change the answer, such as a direction that the file implies and the network lacks. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    /** Returns what is known of its source. */
    @Internal
    public Provenance provenance() {
        return provenance;
    }

    /** Returns the matrix whose row i holds the nodes that i can infect. */
    @Internal
    public SparseMatrix outgoing() {
        return outgoing;
    }

    /** Returns the matrix whose row j holds the nodes that can infect j. */
    @Internal
    public SparseMatrix incoming() {
        return incoming;
    }

    /** Returns the symmetric pattern of neighbours. */
    @Internal
    public SparseMatrix neighbours() {
        return directed ? outgoing.symmetricPattern() : outgoing.withWeights(null);
    }

    /** Returns the same network from another source. */
    @Internal
    public Network withProvenance(Provenance other) {
        return new Network(this, other);
    }

    /** Returns the same nodes with other links. */
    @Internal
    public Network withLinks(LinkMerger.Merged links) {
        return new Network(names, links, attributes)
                .withProvenance(new Provenance(
                        links.notes(), List.of(), provenance.attributeTypes(), provenance.linkAttributes()));
    }

    /** Returns its size, kind and notes. */
    @Internal
    public Outline outline() {
        return new Outline(nodeCount(), linkCount(), directed, isWeighted(), meanStrength(), notes(), warnings());
    }

    @Override
    public String toString() {
        return outline().toString();
    }
}
