package dev.firebreak.network;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.NumberedText;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable contact network. Nodes are numbered from 0 to {@code nodeCount() - 1} and have distinct names. A link's
 * weight is the rate of contact along it; there are no self-loops and no repeated links.
 *
 * <p>A link takes 8 bytes, and 16 more if the network is weighted. Instances are safe to share between threads.
 */
public final class Network implements Annotated, Serializable {
    private final NetworkStorage storage;
    private final NameTable names;
    private final SparseMatrix outgoing;
    private final SparseMatrix incoming;
    private final boolean directed;
    private final Map<String, @Nullable String[]> attributes;

    /** Receives links by the numbers of their ends. */
    @FunctionalInterface
    public interface LinkVisitor {
        /** Receives one link; its weight is 1 in an unweighted network. */
        void visit(int source, int target, double weight);
    }

    /** Wraps what a reader or a generator has built. Use {@link #builder()}. */
    @Internal
    public Network(NetworkStorage storage) {
        if (storage.names().size() == 0) {
            throw new InputException("the network is empty: it has no nodes");
        }
        this.storage = storage;
        names = storage.names();
        outgoing = storage.outgoing();
        incoming = storage.incoming();
        directed = storage.directed();
        attributes = storage.attributes();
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

    /** Visits the links along which one node can infect others, ordered by target, in time that depends on their number alone. */
    public void forEachLinkFrom(int source, LinkVisitor visitor) {
        for (int entry = outgoing.start(Objects.checkIndex(source, nodeCount()));
                entry < outgoing.end(source);
                entry++) {
            visitor.visit(source, outgoing.column(entry), outgoing.weight(entry));
        }
    }

    /** Visits the links along which one node can be infected, ordered by source, in time that depends on their number alone. */
    public void forEachLinkTo(int target, LinkVisitor visitor) {
        for (int entry = incoming.start(Objects.checkIndex(target, nodeCount()));
                entry < incoming.end(target);
                entry++) {
            visitor.visit(incoming.column(entry), target, incoming.weight(entry));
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
                            ? "; add a table of attributes with " + Setting.ATTRIBUTES
                            : "; they have " + Words.quoteSome(attributes.keySet())));
        }
        return Objects.checkIndex(node, nodeCount()) < values.length
                ? Optional.ofNullable(values[node])
                : Optional.empty();
    }

    /**
     * Returns the names of the nodes that have one of some values of an attribute, in the network's order.
     *
     * @throws InputException if there is no such attribute, or no node has one of the values
     */
    public List<String> select(String attribute, Collection<String> values) {
        Set<String> wanted = values.stream()
                .map(value -> Normalizer.normalize(value, Normalizer.Form.NFC))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> found = IntStream.range(0, nodeCount())
                .mapToObj(node -> attribute(attribute, node).orElse(""))
                .collect(Collectors.toSet());
        for (String range : List.copyOf(wanted)) {
            List<String> within = found.contains(range) || !NumberedText.isRange(range)
                    ? List.of()
                    : found.stream()
                            .filter(value -> NumberedText.isWithin(
                                    value,
                                    range,
                                    () -> new InputException("the range " + range + " cuts through the group "
                                            + Words.quote(value) + "; let it end where groups do, or name the groups")))
                            .toList();
            if (!within.isEmpty()) {
                wanted.remove(range);
                wanted.addAll(within);
            }
        }
        List<String> selected = IntStream.range(0, nodeCount())
                .filter(node -> wanted.contains(attribute(attribute, node).orElse("")))
                .mapToObj(this::name)
                .toList();
        wanted.removeAll(found);
        found.remove("");
        if (!wanted.isEmpty()) {
            throw new InputException("no node has " + Words.quoteSome(wanted) + " as its " + Words.quote(attribute)
                    + "; the values are " + Words.quoteSome(NumberedText.sorted(found.stream())));
        }
        return selected;
    }

    /** Returns the names of the layers whose sum it is, in the order they were met; none if its links have no layers. */
    public List<String> layerNames() {
        return storage.layers().names();
    }

    /** Returns when its contacts took place, if it was read or built with their times. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(storage.timeline()).map(Timeline::new);
    }

    /** Returns what was merged, dropped or assumed while the network was built. */
    @Override
    public List<Note> codedNotes() {
        return storage.provenance().notes();
    }

    /** Returns its size, kind and notes. */
    @Internal
    public NetworkOutline outline() {
        return new NetworkOutline(nodeCount(), linkCount(), directed, isWeighted(), meanStrength(), codedNotes());
    }

    /** Returns the matrices and tables that it is made of. */
    @Internal
    public NetworkStorage storage() {
        return storage;
    }

    @Override
    public String toString() {
        return outline().toString();
    }

    /**
     * Two networks are equal if they have the same nodes in the same order, the same links, layers, times and attributes, as a file that is read
     * twice does. Their notes may differ. This takes a pass over both.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network that
                        && outgoing.equals(that.outgoing)
                        && timeline().equals(that.timeline())
                        && storage.layers().equals(that.storage.layers())
                        && attributeNames().equals(that.attributeNames())
                        && IntStream.range(0, nodeCount())
                                .allMatch(node -> name(node).equals(that.name(node))
                                        && attributes.keySet().stream()
                                                .allMatch(attribute -> attribute(attribute, node)
                                                        .equals(that.attribute(attribute, node)))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodeCount(), linkCount(), name(0));
    }
}
