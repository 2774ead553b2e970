package dev.firebreak.cli;

import dev.firebreak.internal.graph.Outline;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.page.Page;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, in each form that it can be shown in.
 *
 * @param network the JSON that describes the network
 * @param body the command's own JSON keys
 * @param table what --csv writes
 * @param page what --html writes, if the command has a report
 */
record Outcome(
        JsonObject network,
        List<String> notes,
        JsonObject body,
        Supplier<Summary> summary,
        Table table,
        @Nullable Supplier<Page> page) {
    Outcome(JsonObject network, List<String> notes, JsonObject body, Supplier<Summary> summary, Table table) {
        this(network, notes, body, summary, table, null);
    }

    static JsonObject describe(Network network) {
        return describe(network.nodeCount(), network.linkCount(), network.isDirected(), network.isWeighted());
    }

    static JsonObject describe(Outline network) {
        return describe(network.nodes(), network.links(), network.directed(), network.weighted());
    }

    static JsonObject describe(@Nullable Number nodes, @Nullable Number links, boolean directed, boolean weighted) {
        return JsonObject.of("nodes", nodes)
                .put("links", links)
                .put("directed", directed)
                .put("weighted", weighted);
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
