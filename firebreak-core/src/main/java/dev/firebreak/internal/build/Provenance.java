package dev.firebreak.internal.build;

import dev.firebreak.Note;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What is known of a network's source beside its nodes and links.
 *
 * @param notes what was merged, dropped or assumed
 * @param attributeTypes the types that the source declared for node attributes
 * @param linkAttributes the names of the links' attributes that were not kept
 * @param withoutWeight the option that reads the source without its weights, or the empty text
 */
public record Provenance(
        List<Note> notes, Map<String, ValueType> attributeTypes, List<String> linkAttributes, String withoutWeight)
        implements Serializable {
    /** What the texts of an attribute stand for. */
    public enum ValueType {
        TEXT,
        WHOLE,
        REAL,
        BOOLEAN
    }

    public Provenance {
        notes = List.copyOf(notes);

        attributeTypes = Map.copyOf(attributeTypes);
        linkAttributes = List.copyOf(linkAttributes);
    }
}
