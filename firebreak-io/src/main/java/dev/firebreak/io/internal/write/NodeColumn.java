package dev.firebreak.io.internal.write;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * One node attribute to write.
 *
 * @param name its name, distinct from the others' and from those that a format reserves
 * @param numeric whether its values are numbers
 * @param values each node's value as text, empty if it has none
 */
record NodeColumn(String name, boolean numeric, IntFunction<String> values) {
    /** Returns the added numbers and then the network's attributes. One whose name is taken gets a number after it. */
    static List<NodeColumn> of(Network network, Map<String, double[]> added, UnaryOperator<String> legalName) {
        List<NodeColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>(List.of("id", "label"));
        added.forEach((name, values) -> {
            if (values.length != network.nodeCount()) {
                throw new InputException("the attribute " + Words.quote(name) + " has " + values.length + " values for "
                        + Words.count(network.nodeCount(), "node"));
            }
            columns.add(new NodeColumn(
                    free(legalName.apply(name), taken),
                    true,
                    node -> Double.isFinite(values[node]) ? Numerals.format(values[node]) : ""));
        });
        for (String name : network.attributeNames()) {
            columns.add(new NodeColumn(
                    free(legalName.apply(name), taken),
                    false,
                    node -> network.attribute(name, node).orElse("")));
        }
        return columns;
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int suffix = 2; !taken.add(name.toLowerCase(Locale.ROOT)); suffix++) {
            name = wanted + suffix;
        }
        return name;
    }
}
