package dev.firebreak.io.internal.read;

import dev.firebreak.internal.build.AttributeTable;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The nodes of a format that declares them by id. Links may come before the nodes that they name. */
public final class DeclaredNodes {
    private final NetworkDraft draft;
    private final BitSet declared = new BitSet();
    private final Int2LongOpenHashMap firstUse = new Int2LongOpenHashMap();
    private final AttributeTable labels = new AttributeTable();

    private int count;

    public DeclaredNodes(NetworkDraft draft) {
        this.draft = draft;
    }

    public int declare(@Nullable String id, long line) {
        if (id == null || id.isEmpty()) {
            throw new FileFault(line, "a node has no id; give every node one");
        }
        int node = draft.names().add(id);
        if (declared.get(node)) {
            throw new FileFault(line, "the node id " + Words.quote(id) + " is declared twice; give every node its own");
        }
        declared.set(node);
        count++;
        return node;
    }

    /** Returns how many nodes have been declared. */
    public int count() {
        return count;
    }

    /** Returns the node at the end of a link that has this role, source or target. */
    public int end(@Nullable String id, String role, long line) {
        if (id == null || id.isEmpty()) {
            throw new FileFault(line, "a link has no " + role + "; give every link both its ends");
        }
        int node = draft.names().add(id);
        if (!declared.get(node)) {
            firstUse.putIfAbsent(node, line);
        }
        return node;
    }

    /** Sets an attribute. The one called "label", or failing that "name", may become the node's name. */
    public void set(int node, String attribute, String value) {
        if (attribute.equalsIgnoreCase("label") || attribute.equalsIgnoreCase("name")) {
            labels.put(attribute.toLowerCase(Locale.ROOT), node, value);
        }
        if (!attribute.equalsIgnoreCase("label")) {
            draft.attributes().put(attribute, node, value.strip());
        }
    }

    public void finish() {
        int missing = declared.nextClearBit(0);
        if (missing < draft.names().size()) {
            throw new FileFault(
                    firstUse.get(missing),
                    "a link names the node " + Words.quote(draft.names().name(missing))
                            + ", which is not declared; add that node or remove the link");
        }
        String attribute = labels.columns().containsKey("label") ? "label" : "name";
        draft.useLabels(node -> labels.get(attribute, node));
    }
}
