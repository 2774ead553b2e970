package dev.firebreak.internal.scenario;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.text.NumberedText;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The hosts by their value of an attribute. Those without one are a group too, whose name is empty. */
public final class HostGroups {
    private final List<String> names;
    private final long[] nodes;
    private final int[] groups;
    private final int[] starts;
    private final int[] members;

    /** Numbers the groups in the order of their names. */
    public HostGroups(Hosts hosts, String attribute) {
        Network network = hosts.network();
        IntFunction<String> value = node -> network.attribute(attribute, node).orElse("");
        names = NumberedText.sorted(
                IntStream.range(0, network.nodeCount()).mapToObj(value).distinct());
        Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        nodes = new long[names.size()];
        groups = new int[hosts.size()];
        starts = new int[names.size() + 1];
        for (int node = 0; node < network.nodeCount(); node++) {
            int group = numbers.getInt(value.apply(node));
            nodes[group]++;
            if (hosts.host(node) >= 0) {
                groups[hosts.host(node)] = group;
                starts[group + 1]++;
            }
        }
        SparseMatrix.accumulate(starts);
        members = new int[groups.length];
        int[] next = starts.clone();
        for (int host = 0; host < groups.length; host++) {
            members[next[groups[host]]++] = host;
        }
    }

    public List<String> names() {
        return names;
    }

    /** Returns the size of a group, with its immune nodes. */
    public long nodes(int group) {
        return nodes[group];
    }

    public int of(int host) {
        return groups[host];
    }

    /** Returns the hosts that share a host's value, itself included. Lacking one is no value to share. */
    public IntList fellows(int host) {
        int group = groups[host];
        return names.get(group).isEmpty()
                ? IntList.of(host)
                : IntArrayList.wrap(members).subList(starts[group], starts[group + 1]);
    }
}
