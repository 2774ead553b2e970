package dev.firebreak.report.internal.content;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A picture of a small network, which the page lays out the same way each time. */
public final class NetworkDrawing extends Exhibit {
    private final Map<String, Object> data;

    /** A node, with the values that its colour and its area show. The first few carry their names. */
    public record Node(String name, double colour, double size) {}

    /**
     * Groups whose colours stand in for the nodes' own.
     *
     * @param members the place in the names of each node's group
     */
    public record Groups(List<String> names, List<Integer> members) {}

    /** A link between two places in the list of nodes. */
    public record Link(int source, int target, double weight) {}

    /** Takes the names of what colour and size stand for, and what to draw. */
    public NetworkDrawing(
            String title, String colour, String size, List<Node> nodes, List<Link> links, boolean directed) {
        super("drawing", title);
        data = new HashMap<>(
                Map.of("colour", colour, "size", size, "nodes", nodes, "links", links, "directed", directed));
    }

    /** Colours the nodes by group. */
    public NetworkDrawing with(Groups groups) {
        data.put("groups", groups);
        data.put(
                "palette",
                Arrays.stream(Colour.values()).map(colour -> colour.code).toList());
        return this;
    }

    @Override
    public Map<String, Object> data() {
        return data;
    }
}
