package dev.firebreak.report.internal.content;

import java.util.List;
import java.util.Map;

/** A picture of a small network, which the page lays out the same way each time. */
public final class NetworkDrawing extends Exhibit {
    private final Map<String, Object> data;

    /** A node, with the values that its colour and its area show. The first few carry their names. */
    public record Node(String name, double colour, double size) {}

    /** A link between two places in the list of nodes. */
    public record Link(int source, int target, double weight) {}

    /** Takes the names of what colour and size stand for, and what to draw. */
    public NetworkDrawing(
            String title, String colour, String size, List<Node> nodes, List<Link> links, boolean directed) {
        super("drawing", title);
        data = Map.of("colour", colour, "size", size, "nodes", nodes, "links", links, "directed", directed);
    }

    @Override
    public Map<String, Object> data() {
        return data;
    }
}
