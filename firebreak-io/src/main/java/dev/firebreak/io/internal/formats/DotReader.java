package dev.firebreak.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.AttributeTable;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz's DOT. A subgraph at an end of an edge stands for all its nodes, ports are ignored, and links follow the arrows
 * that would be drawn.
 */
public final class DotReader {
    private final DotTokens tokens;
    private final NetworkDraft draft;
    private final LinkWeights weights;
    private final AttributeTable labels = new AttributeTable();

    private final Map<String, Scope> subgraphs = new HashMap<>();

    /** The edges that a later statement can name again: all those of a strict graph, and otherwise those with a key. */
    private final Map<EdgeName, Edge> revisable = new LinkedHashMap<>();

    private int unnamed;
    private boolean strict;
    private boolean directed;

    /** A graph or subgraph: the nodes that it names, and the attributes with which new nodes and edges start. */
    private record Scope(
            IntSet nodes, Map<String, String> nodeDefaults, Map<String, String> edgeDefaults, String path) {
        Scope inner(String name) {
            return new Scope(
                    new IntLinkedOpenHashSet(), new LinkedHashMap<>(nodeDefaults), new HashMap<>(edgeDefaults), name);
        }
    }

    private record EdgeName(int one, int other, String key) {}

    private record Edge(int tail, int head, Map<String, String> attributes, long line) {}

    private DotReader(DotTokens tokens, NetworkDraft draft) {
        this.tokens = tokens;
        this.draft = draft;
        weights = new LinkWeights(draft);
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        try (Reader in = new BufferedReader(new InputStreamReader(text.open(), UTF_8))) {
            new DotReader(new DotTokens(in), draft).readFile();
        }
    }

    private void readFile() throws IOException {
        strict = tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (tokens.isId()) {
            tokens.id("a name");
        }
        readBlock(new Scope(new IntLinkedOpenHashSet(), new LinkedHashMap<>(), new HashMap<>(), ""), 1);
        revisable.values().forEach(this::addLink);
        if (tokens.is("graph") || tokens.is("digraph") || tokens.is("strict")) {
            draft.note("later-graphs-ignored", "Read the first graph and ignored the later ones.");
        }
        weights.finish();
        draft.useLabels(node -> labels.get("label", node));
    }

    /** Reads the statements in braces, and returns the nodes that they name. */
    private IntSet readBlock(Scope scope, int depth) throws IOException {
        FileLimits.checkNesting(depth, tokens.line());
        tokens.expect("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("edge")) {
                scope.edgeDefaults.putAll(readAttributes());
            } else if (tokens.skip("node")) {
                scope.nodeDefaults.putAll(readAttributes());
            } else if (tokens.skip("graph")) {
                readAttributes();
            } else if (!tokens.skip(";")) {
                readStatement(scope, depth);
            }
        }
        return scope.nodes;
    }

    private void readStatement(Scope scope, int depth) throws IOException {
        long line = tokens.line();
        String first = tokens.isId() && !tokens.is("subgraph") ? tokens.id("a node") : null;
        if (first != null && tokens.skip("=")) {
            tokens.id("a value");
            return;
        }
        List<IntSet> ends = new ArrayList<>(List.of(readEnd(first, scope, depth)));
        while (tokens.skip(directed ? "->" : "--")) {
            ends.add(readEnd(null, scope, depth));
        }
        ends.forEach(scope.nodes::addAll);
        Map<String, String> own = readAttributes();
        if (ends.size() == 1 && first != null) {
            ends.get(0).forEach(node -> own.forEach((name, value) -> set(node, name, value)));
        }
        Map<String, String> attributes = new HashMap<>(scope.edgeDefaults);
        attributes.putAll(own);
        for (int index = 1; index < ends.size(); index++) {
            for (int source : ends.get(index - 1).toIntArray()) {
                ends.get(index).forEach(target -> addEdge(new Edge(source, target, attributes, line), own));
            }
        }
    }

    private IntSet readEnd(@Nullable String firstName, Scope scope, int depth) throws IOException {
        if (firstName == null && (tokens.is("subgraph") || tokens.is("{"))) {
            if (!tokens.skip("subgraph") || !tokens.isId()) {
                return readBlock(scope.inner(scope.path + "/" + ++unnamed), depth + 1);
            }
            // A name opens the subgraph of that name again, with its nodes and its defaults.
            Scope named = subgraphs.computeIfAbsent(scope.path + "/\"" + tokens.id("a name"), scope::inner);
            return tokens.is("{") ? readBlock(named, depth + 1) : named.nodes;
        }
        IntSet nodes = new IntLinkedOpenHashSet();
        do {
            String orLink = ", or " + (directed ? "->" : "--") + " between two";
            String expected = nodes.isEmpty() ? "a node" + orLink : "a node";
            String name = firstName != null && nodes.isEmpty() ? firstName : tokens.id(expected);
            if (name.isEmpty()) {
                throw new FileFault(tokens.line(), "a node has an empty name; give every node one");
            }
            int known = draft.names().size();
            int node = draft.names().add(name);
            nodes.add(node);
            if (node == known) {
                scope.nodeDefaults.forEach((attribute, value) -> set(node, attribute, value));
            }
            while (tokens.skip(":")) {
                tokens.id("a port");
            }
        } while (tokens.skip(","));
        return nodes;
    }

    private Map<String, String> readAttributes() throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    attributes.put(tokens.id("an attribute"), tokens.skip("=") ? tokens.id("a value") : "true");
                }
            }
        }
        return attributes;
    }

    private void set(int node, String attribute, String value) {
        if (attribute.equals("label") && value.equals("\\N")) {
            // Graphviz's own default: the node's name.
            return;
        }
        // A label with escapes, fields or markup is a drawing, and no name.
        boolean isName = attribute.equals("label") && value.chars().noneMatch(letter -> "\\|<\n".indexOf(letter) >= 0);
        (isName ? labels : draft.attributes()).put(attribute, node, value);
    }

    /** A statement that names an edge again changes the attributes that it gives itself. */
    private void addEdge(Edge edge, Map<String, String> own) {
        if (!strict && !own.containsKey("key")) {
            addLink(edge);
            return;
        }
        boolean inOrder = directed || edge.tail < edge.head;
        EdgeName name = new EdgeName(
                inOrder ? edge.tail : edge.head,
                inOrder ? edge.head : edge.tail,
                strict ? "" : own.getOrDefault("key", ""));
        revisable.merge(name, edge, (first, again) -> {
            Map<String, String> attributes = new HashMap<>(first.attributes);
            attributes.putAll(own);
            return new Edge(first.tail, first.head, attributes, again.line);
        });
    }

    private void addLink(Edge edge) {
        String arrow = directed ? edge.attributes.getOrDefault("dir", "forward") : "none";
        edge.attributes.forEach(weights::offer);
        weights.takeRecords(edge.line)
                .add(
                        arrow.equals("back") ? edge.head : edge.tail,
                        arrow.equals("back") ? edge.tail : edge.head,
                        weights.take(edge.line),
                        arrow.matches("none|both") ? LinkRecords.Kind.EDGE : LinkRecords.Kind.ARC);
    }
}
