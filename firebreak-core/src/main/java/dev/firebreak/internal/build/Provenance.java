package dev.firebreak.internal.build;

import java.util.List;
import java.util.Map;

/**
 * What is known of a network's source beside its nodes and links.
 *
 * @param notes what was merged, dropped or assumed
 * @param warnings those of the notes that may change the answer
 * @param attributeTypes the types that the source declared for node attributes
 * @param linkAttributes the names of the links' attributes that were not kept
 */
public record Provenance(
        List<String> notes, List<String> warnings, Map<String, ValueType> attributeTypes, List<String> linkAttributes) {
    /** What the texts of an attribute stand for. */
    public enum ValueType {
        TEXT,
        WHOLE,
        REAL,
        BOOLEAN
    }

    public Provenance {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        attributeTypes = Map.copyOf(attributeTypes);
        linkAttributes = List.copyOf(linkAttributes);
    }
}
