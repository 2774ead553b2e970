package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.DeclaredNodes;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Himsolt's Graph Modelling Language, as igraph, networkx, Gephi and yEd write it. */
public final class GmlReader {
    private final GmlTokens tokens;
    private final NetworkDraft draft;
    private final DeclaredNodes nodes;
    private final LinkWeights weights;
    private boolean directed;
    private boolean anyLink;
    private int graphs;
    private boolean inQuotes;

    /** Receives one key of a list, with its value, or null if a list follows. */
    @FunctionalInterface
    private interface Item {
        /** Returns whether it has read the list that follows. */
        boolean accept(String key, @Nullable String value) throws IOException;
    }

    private GmlReader(InputStream in, NetworkDraft draft) {
        this.draft = draft;
        tokens = new GmlTokens(in);
        nodes = new DeclaredNodes(draft);
        weights = new LinkWeights(draft);
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        try (InputStream in = text.open()) {
            new GmlReader(in, draft).readFile();
        }
    }

    private void readFile() throws IOException {
        readList(0, (key, value) -> {
            boolean first = key.equalsIgnoreCase("graph") && value == null && graphs++ == 0;
            if (first) {
                readList(1, this::readGraphItem);
            }
            return first;
        });
        if (graphs == 0) {
            throw new FileFault("a GML file needs 'graph [ ... ]', and this has none; check --format");
        }
        if (graphs > 1) {
            draft.note(
                    "later-graphs-ignored",
                    "Read the first graph and ignored " + Words.count(graphs - 1, "later one") + ".");
        }
        weights.finish();
        nodes.finish();
    }

    private boolean readGraphItem(String key, @Nullable String value) throws IOException {
        if (value != null) {
            if (key.equalsIgnoreCase("directed")) {
                directed = isTrue(value);
                if (directed && anyLink) {
                    draft.declareDirected();
                }
            }
            return false;
        }
        boolean isNode = key.equalsIgnoreCase("node");
        if (!isNode && !key.equalsIgnoreCase("edge")) {
            return false;
        }
        long line = tokens.line();
        Map<String, String> fields = new LinkedHashMap<>();
        readList(2, (name, content) -> {
            if (content != null) {
                fields.put(isKeyword(name) ? name.toLowerCase(Locale.ROOT) : name, content);
                if (isNode) {
                    draft.declareType(
                            name,
                            inQuotes
                                    ? Provenance.ValueType.TEXT
                                    : content.matches("[-+]?\\d+")
                                            ? Provenance.ValueType.WHOLE
                                            : Provenance.ValueType.REAL);
                }
            }
            return false;
        });
        if (isNode) {
            int node = nodes.declare(fields.remove("id"), line);
            fields.forEach((name, content) -> nodes.set(node, name, content));
        } else {
            addLink(fields, line);
        }
        return true;
    }

    private static boolean isKeyword(String name) {
        return name.equalsIgnoreCase("id")
                || name.equalsIgnoreCase("source")
                || name.equalsIgnoreCase("target")
                || name.equalsIgnoreCase("directed");
    }

    private void addLink(Map<String, String> fields, long line) {
        int source = nodes.end(fields.remove("source"), "source", line);
        int target = nodes.end(fields.remove("target"), "target", line);
        String own = fields.remove("directed");
        fields.forEach(weights::offer);
        anyLink = true;
        weights.takeRecords(line)
                .add(
                        source,
                        target,
                        weights.take(line),
                        (own == null ? directed : isTrue(own)) ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
    }

    private boolean isTrue(String value) {
        if (!value.matches("(?i)0|1|true|false")) {
            throw new FileFault(tokens.line(), "'directed' must be 0 or 1, not " + Words.quote(value));
        }
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads keys and values up to the closing bracket, or at depth 0 to the end of the file. */
    private void readList(int depth, Item item) throws IOException {
        FileLimits.checkNesting(depth, tokens.line());
        for (GmlTokens.Token token = tokens.next();
                token != (depth == 0 ? GmlTokens.Token.END : GmlTokens.Token.CLOSE);
                token = tokens.next()) {
            String key = tokens.text();
            if (token != GmlTokens.Token.WORD || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                throw unexpected(token, "a key such as 'node' or 'id'");
            }
            GmlTokens.Token value = tokens.next();
            inQuotes = value == GmlTokens.Token.STRING;
            switch (value) {
                case WORD -> item.accept(key, tokens.text());
                case STRING -> item.accept(key, Escapes.fromEntities(tokens.text()));
                case OPEN -> {
                    if (!item.accept(key, null)) {
                        readList(depth + 1, (name, content) -> false);
                    }
                }
                case CLOSE, END -> throw unexpected(value, "a value for " + Words.quote(key));
            }
        }
    }

    private FileFault unexpected(GmlTokens.Token token, String expected) {
        if (token == GmlTokens.Token.END) {
            return new FileFault(
                    tokens.line(),
                    "the file ends before its brackets are closed, so it is cut short; download or save it again");
        }
        String found = token == GmlTokens.Token.OPEN ? "[" : token == GmlTokens.Token.CLOSE ? "]" : tokens.text();
        return new FileFault(
                tokens.line(),
                "expected " + expected + ", but found " + Words.quote(found) + "; check the brackets and quotes here");
    }
}
