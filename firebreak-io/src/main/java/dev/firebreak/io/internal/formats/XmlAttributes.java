package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.Provenance;
import dev.firebreak.io.internal.read.LinkWeights;
import dev.firebreak.io.internal.read.NetworkDraft;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The attributes that GraphML and GEXF declare for nodes or for links: for each id, a name and perhaps a default. */
final class XmlAttributes {
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();

    private final Map<String, String> types = new HashMap<>();

    /** Declares an attribute, and reads the rest of its element. */
    static void declare(XmlWalker xml, String name, List<XmlAttributes> owners) throws XMLStreamException {
        String id = xml.attribute("id", name);
        owners.forEach(owner -> owner.names.put(id, name));
        String type =
                xml.attribute("attr.type", xml.attribute("type", "string")).toLowerCase(Locale.ROOT);
        owners.forEach(owner -> owner.types.put(name, type));
        while (xml.nextChild()) {
            boolean isDefault = xml.is("default");
            String text = xml.content().text().strip();
            if (isDefault) {
                owners.forEach(owner -> owner.defaults.put(name, text));
            }
        }
    }

    /** Returns the name for an id; one that was not declared stands for itself. */
    String name(String id) {
        return names.getOrDefault(id, id);
    }

    /** Tells a draft the types of these attributes, so that they can be written again. */
    void declareTypes(NetworkDraft draft) {
        types.forEach((name, type) -> draft.declareType(
                name,
                switch (type) {
                    case "int", "integer", "long", "short", "byte" -> Provenance.ValueType.WHOLE;
                    case "float", "double" -> Provenance.ValueType.REAL;
                    case "boolean" -> Provenance.ValueType.BOOLEAN;
                    default -> Provenance.ValueType.TEXT;
                }));
    }

    Map<String, String> defaults() {
        return defaults;
    }

    /** Shows a link's attribute to the weights, unless a better one is declared. */
    void offer(LinkWeights weights, String name, String value) {
        if (isOutranked(weights, name)) {
            weights.mention(name, value);
        } else {
            weights.offer(name, value);
        }
    }

    /** Gives the present link the declared default weight, if there is one and it needs it. */
    void offerDefault(LinkWeights weights) {
        defaults.forEach((name, value) -> {
            weights.offerDefaultLayer(name, value);
            if (weights.rank(name) > 0 && !isOutranked(weights, name)) {
                weights.offerDefault(name, value);
            }
        });
    }

    private boolean isOutranked(LinkWeights weights, String name) {
        return weights.rank(name) == 1 && names.values().stream().anyMatch(other -> weights.rank(other) == 2);
    }
}
