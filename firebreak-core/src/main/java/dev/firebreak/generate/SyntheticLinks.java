package dev.firebreak.generate;

import dev.firebreak.Execution;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.NetworkStorage;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Network;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects distinct links among numbered nodes, and makes the network. */
final class SyntheticLinks {
    private final int nodes;
    private final LinkRecords records = new LinkRecords(false);

    SyntheticLinks(int nodes, long expectedLinks) {
        SizeLimits.checkLinks(expectedLinks);
        this.nodes = nodes;
    }

    void link(int one, int other) {
        records.add(one, other, LinkRecords.NO_WEIGHT, LinkRecords.Kind.EDGE);
    }

    /** Returns the network with nodes named 0, 1 and so on. */
    Network network() {
        return network(Map.of());
    }

    Network network(Map<String, @Nullable String[]> attributes) {
        return new Network(NetworkStorage.of(NameTable.numbered(0, nodes), merged(), attributes));
    }

    /** Returns another network's nodes with these links. */
    Network onNodesOf(Network original) {
        return new Network(original.storage().withLinks(merged()));
    }

    private LinkMerger.Merged merged() {
        return LinkMerger.merge(records, nodes, LinkMerger.Reading.UNDIRECTED, Workers.of(Execution.defaults()));
    }
}
