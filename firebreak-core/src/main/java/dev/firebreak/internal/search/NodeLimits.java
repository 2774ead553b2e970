package dev.firebreak.internal.search;

import dev.firebreak.Note;
import dev.firebreak.internal.scenario.OtherSpellings;
import dev.firebreak.network.Network;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes a plan may take: those of a group, but for some.
 *
 * @param group an attribute and its values, or null for all nodes
 */
public record NodeLimits(Map.@Nullable Entry<String, List<String>> group, List<String> excluded) {
    public static final NodeLimits NONE = new NodeLimits(null, List.of());

    public NodeLimits within(String attribute, Collection<String> values) {
        return new NodeLimits(Map.entry(attribute, List.copyOf(values)), excluded);
    }

    public NodeLimits excluding(Collection<String> names) {
        return new NodeLimits(group, List.copyOf(names));
    }

    public BitSet allowed(Network network) {
        BitSet allowed = new BitSet();
        if (group == null) {
            allowed.set(0, network.nodeCount());
        } else {
            network.select(group.getKey(), group.getValue()).forEach(name -> allowed.set(network.node(name)));
        }
        excluded.forEach(name -> allowed.clear(network.node(name)));
        return allowed;
    }

    /** Warns if the group passes over nodes that spell its value another way. */
    public Optional<Note> warning(Network network) {
        return group == null ? Optional.empty() : OtherSpellings.ofValues(network, group.getKey(), group.getValue());
    }
}
