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
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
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

    /** The pairs of a strict graph, which has each only once. */
    private @Nullable LongOpenHashSet pairs;

    private boolean directed;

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
        pairs = tokens.skip("strict") ? new LongOpenHashSet() : null;
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (tokens.isId()) {
            tokens.id("a name");
        }
        readBlock(Map.of(), 1);
        if (tokens.is("graph") || tokens.is("digraph") || tokens.is("strict")) {
            draft.note("later-graphs-ignored", "Read the first graph and ignored the later ones.");
        }
        weights.finish();
        draft.useLabels(node -> labels.get("label", node));
    }

    /** Reads the statements in braces, and returns the nodes that they name. */
    private IntSet readBlock(Map<String, String> inherited, int depth) throws IOException {
        FileLimits.checkNesting(depth, tokens.line());
        IntSet nodes = new IntLinkedOpenHashSet();
        Map<String, String> edgeDefaults = new HashMap<>(inherited);
        tokens.expect("{");
        while (!tokens.skip("}")) {
            if (tokens.skip("edge")) {
                edgeDefaults.putAll(readAttributes());
            } else if (tokens.skip("node") || tokens.skip("graph")) {
                readAttributes();
            } else if (!tokens.skip(";")) {
                readStatement(edgeDefaults, depth, nodes);
            }
        }
        return nodes;
    }

    private void readStatement(Map<String, String> edgeDefaults, int depth, IntSet named) throws IOException {
        long line = tokens.line();
        String first = tokens.isId() && !tokens.is("subgraph") ? tokens.id("a node") : null;
        if (first != null && tokens.skip("=")) {
            tokens.id("a value");
            return;
        }
        List<IntSet> ends = new ArrayList<>(List.of(readEnd(first, edgeDefaults, depth)));
        while (tokens.skip(directed ? "->" : "--")) {
            ends.add(readEnd(null, edgeDefaults, depth));
        }
        ends.forEach(named::addAll);
        Map<String, String> own = readAttributes();
        if (ends.size() == 1 && first != null) {
            ends.get(0).forEach(node -> own.forEach((name, value) -> set(node, name, value)));
        }
        Map<String, String> attributes = new HashMap<>(edgeDefaults);
        attributes.putAll(own);
        for (int index = 1; index < ends.size(); index++) {
            for (int source : ends.get(index - 1).toIntArray()) {
                ends.get(index).forEach(target -> addLink(source, target, attributes, line));
            }
        }
    }

    private IntSet readEnd(@Nullable String firstName, Map<String, String> edgeDefaults, int depth) throws IOException {
        if (firstName == null && (tokens.is("subgraph") || tokens.is("{"))) {
            if (tokens.skip("subgraph") && tokens.isId()) {
                tokens.id("a name");
            }
            return readBlock(edgeDefaults, depth + 1);
        }
        IntSet nodes = new IntLinkedOpenHashSet();
        do {
            String orLink = ", or " + (directed ? "->" : "--") + " between two";
            String expected = nodes.isEmpty() ? "a node" + orLink : "a node";
            String name = firstName != null && nodes.isEmpty() ? firstName : tokens.id(expected);
            if (name.isEmpty()) {
                throw new FileFault(tokens.line(), "a node has an empty name; give every node one");
            }
            nodes.add(draft.names().add(name));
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
        // A label with escapes, fields or markup is a drawing, and no name.
        boolean isName = attribute.equals("label") && value.chars().noneMatch(letter -> "\\|<\n".indexOf(letter) >= 0);
        (isName ? labels : draft.attributes()).put(attribute, node, value);
    }

    private void addLink(int tail, int head, Map<String, String> attributes, long line) {
        if (pairs != null
                && !pairs.add(directed || tail < head ? (long) tail << 32 | head : (long) head << 32 | tail)) {
            return;
        }
        String arrow = directed ? attributes.getOrDefault("dir", "forward") : "none";
        attributes.forEach(weights::offer);
        weights.takeRecords(line)
                .add(
                        arrow.equals("back") ? head : tail,
                        arrow.equals("back") ? tail : head,
                        weights.take(line),
                        arrow.matches("none|both") ? LinkRecords.Kind.EDGE : LinkRecords.Kind.ARC);
    }
}
