package dev.firebreak.io.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.DeclaredNodes;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import dev.firebreak.io.internal.text.Numerals;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads node-link JSON, as networkx, D3, graphology and Cytoscape write it. */
public final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FileLimits.NESTING)
                    .maxStringLength(FileLimits.LINE)
                    .build())
            .build();
    private static final Set<String> WRAPPERS = Set.of("graph", "elements", "options");

    private final DecodedText text;
    private final NetworkDraft draft;
    private final DeclaredNodes nodes;
    private final LinkWeights weights;
    private final Map<String, Integer> placeByName = new HashMap<>();
    /** What the file says of all its links, if anything. */
    private @Nullable Boolean directed;

    /** Whether this is graphology's form, in which a link is directed unless it says otherwise. */
    private boolean graphology;

    private boolean hasNumberId;
    private boolean byPosition;

    private boolean hasNodes;
    private boolean hasLinks;
    /** Whether links give the places of their ends in the list of nodes, as D3 does when the nodes have no ids. */
    private boolean byPlace = true;

    private JsonReader(DecodedText text, NetworkDraft draft) {
        this.text = text;
        this.draft = draft;
        nodes = new DeclaredNodes(draft);
        weights = new LinkWeights(draft);
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        JsonReader reader = new JsonReader(text, draft);
        // What a link means depends on keys that may follow it, so the links wait for a second pass.
        reader.pass(false);
        if (!reader.hasLinks) {
            throw new FileFault(
                    "this JSON has no list of \"links\" or \"edges\", so it is not a node-link network; if it is a server's answer, the download failed, and otherwise save it with networkx's node_link_data");
        }
        reader.pass(true);
        if (reader.byPosition) {
            draft.note(
                    "ends-by-position",
                    "The links give their ends as numbers and no node's id is one, so they were read as positions in the list of nodes, from 0.");
        }
        reader.weights.finish();
        if (reader.hasNodes) {
            reader.nodes.finish();
        }
    }

    private void pass(boolean forLinks) throws IOException {
        parse(text, json -> {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                readList(json, true, forLinks);
            } else {
                readObject(json, forLinks);
            }
            if (json.nextToken() != null) {
                throw new FileFault(line(json), "more JSON follows the network; keep one object in the file");
            }
        });
    }

    /** Reads tokens. */
    interface Walk {
        void over(JsonParser json) throws IOException;
    }

    /** Walks over a text within the limits, and says where it is malformed. */
    static void parse(DecodedText text, Walk walk) throws IOException {
        try (JsonParser json = FACTORY.createParser(text.open())) {
            try {
                walk.over(json);
            } catch (JsonProcessingException malformed) {
                String detail = Words.printable(malformed
                        .getOriginalMessage()
                        .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting).*|, from `.*`", ""));
                throw new FileFault(
                        line(json),
                        "the JSON is malformed, cut short or past a limit (" + detail + "); download or save it again");
            }
        }
    }

    private void readObject(JsonParser json, boolean forLinks) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().toLowerCase(Locale.ROOT);
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && key.matches("nodes|links|edges")) {
                readList(json, !key.equals("nodes"), forLinks);
            } else if (value == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
                readObject(json, forLinks);
            } else {
                if (key.equals("directed")) {
                    directed = Boolean.TRUE.equals(directed) || json.getText().matches("(?i)true|1");
                }
                if (key.equals("type") && json.getText().matches("directed|undirected")) {
                    directed = Boolean.TRUE.equals(directed) || json.getText().equals("directed");
                }
                graphology |= (key.equals("type") && json.getText().equals("mixed")) || key.equals("allowselfloops");
                json.skipChildren();
            }
        }
    }

    private void readList(JsonParser json, boolean ofLinks, boolean forLinks) throws IOException {
        hasLinks |= ofLinks;
        hasNodes |= !ofLinks;
        if (ofLinks != forLinks) {
            json.skipChildren();
            return;
        }
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            long line = line(json);
            Map<String, String> fields = new LinkedHashMap<>();
            Map<String, JsonToken> kinds = new HashMap<>();
            if (token == JsonToken.START_OBJECT) {
                readFields(json, fields, kinds);
            } else if (token == JsonToken.START_ARRAY && ofLinks) {
                Iterator<String> roles = List.of("source", "target", "weight").iterator();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    if (json.currentToken() == JsonToken.START_OBJECT) {
                        readFields(json, fields, kinds);
                    } else {
                        String role = roles.hasNext() ? roles.next() : "";
                        kinds.put(role, json.currentToken());
                        fields.put(role, value(json));
                    }
                }
            } else {
                fields.put("id", value(json));
            }
            if (ofLinks) {
                addLink(fields, kinds, line);
            } else {
                addNode(fields, kinds, line);
            }
        }
    }

    private static void readFields(JsonParser json, Map<String, String> fields, Map<String, JsonToken> kinds)
            throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String lower = json.currentName().toLowerCase(Locale.ROOT);
            String key =
                    switch (lower) {
                        case "id", "key", "name", "source", "target", "from", "to" -> lower;
                        default -> json.currentName();
                    };
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT && (lower.equals("data") || lower.equals("attributes"))) {
                readFields(json, fields, kinds);
            } else {
                kinds.put(key, value);
                fields.put(key, value(json));
            }
        }
    }

    /** Returns a value as text. A list, which is how networkx writes a tuple, becomes "(1, 2)", and an object its id. */
    private static String value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            StringJoiner items = new StringJoiner(", ", "(", ")");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items.toString();
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, String> inner = new HashMap<>();
            readFields(json, inner, new HashMap<>());
            return inner.getOrDefault("id", "");
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    }

    private void addNode(Map<String, String> fields, Map<String, JsonToken> kinds, long line) {
        graphology |= fields.containsKey("key") && !fields.containsKey("id");
        String id = take(fields, "id", "key");
        byPlace &= id == null;
        hasNumberId |= id != null && Numerals.isNumber(id);
        int node =
                nodes.declare(id != null ? id : Integer.toString(draft.names().size()), line);
        fields.forEach((name, value) -> {
            nodes.set(node, name, value);
            JsonToken kind = kinds.getOrDefault(name, JsonToken.VALUE_STRING);
            if (kind != JsonToken.VALUE_NULL) {
                draft.declareType(
                        name,
                        switch (kind) {
                            case VALUE_NUMBER_INT -> Provenance.ValueType.WHOLE;
                            case VALUE_NUMBER_FLOAT -> Provenance.ValueType.REAL;
                            case VALUE_TRUE, VALUE_FALSE -> Provenance.ValueType.BOOLEAN;
                            default -> Provenance.ValueType.TEXT;
                        });
            }
        });
        if (id == null && fields.containsKey("name")) {
            placeByName.putIfAbsent(fields.get("name"), node);
        }
    }

    private void addLink(Map<String, String> fields, Map<String, JsonToken> kinds, long line) {
        int source = end(fields, kinds, "source", "from", line);
        int target = end(fields, kinds, "target", "to", line);
        String undirected = fields.remove("undirected");
        String own = fields.remove("directed");
        boolean arc = directed != null ? directed : graphology;
        if (undirected != null) {
            arc = !undirected.equals("true") && !Boolean.FALSE.equals(directed);
        } else if (own != null && own.matches("true|false")) {
            arc = own.equals("true");
        }
        fields.forEach(weights::offer);
        weights.takeRecords(line)
                .add(source, target, weights.take(line), arc ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
    }

    private int end(Map<String, String> fields, Map<String, JsonToken> kinds, String role, String otherKey, long line) {
        boolean isNumber = kinds.get(fields.containsKey(role) ? role : otherKey) == JsonToken.VALUE_NUMBER_INT;
        String id = take(fields, role, otherKey);
        // D3 gives the ends by position also where the nodes have ids.
        if (isNumber
                && id != null
                && !byPlace
                && !hasNumberId
                && id.matches("\\d{1,9}")
                && Integer.parseInt(id) < nodes.count()) {
            byPosition = true;
            return Integer.parseInt(id);
        }
        Integer place = byPlace && !isNumber && id != null ? placeByName.get(id) : null;
        return place != null ? place : nodes.end(id, role, line);
    }

    private static @Nullable String take(Map<String, String> fields, String key, String otherKey) {
        return fields.remove(fields.containsKey(key) ? key : otherKey);
    }

    private static long line(JsonParser json) {
        return json.currentLocation().getLineNr();
    }
}
