package dev.firebreak.response;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import java.io.Serializable;
import java.util.List;

/** The nodes that a {@link Rule} is for. Nodes that are immune from the start are never among them. Later releases may add kinds, so give a switch a default. */
public sealed interface Whom extends Serializable {
    /** The node that fired the rule. */
    record Self() implements Whom {}

    /** All nodes. */
    record Everyone() implements Whom {}

    /** The nodes within so many links of the one that fired the rule, in either direction, but never itself. */
    record Contacts(int links) implements Whom {
        public Contacts {
            if (links < 1) {
                throw new InputException("the number after 'contacts' must be 1 or more, not " + links);
            }
        }
    }

    /** The nodes that are in a compartment when the action falls due. */
    record InCompartment(String compartment) implements Whom {}

    /** The node that fired the rule, and all that share its value of an attribute. */
    record Same(String attribute) implements Whom {}

    /** The nodes with one of some values of an attribute. */
    record Group(String attribute, List<String> values) implements Whom {
        public Group {
            values = List.copyOf(values);
        }
    }

    /** Some nodes by name. A rule with a count takes them in this order. */
    record Listed(List<String> names) implements Whom {
        public Listed {
            names = names.stream().distinct().toList();
        }
    }

    /** Returns whether they depend on the node that fired the rule. */
    @Internal
    default boolean needsNode() {
        return this instanceof Self || this instanceof Contacts || this instanceof Same;
    }
}
