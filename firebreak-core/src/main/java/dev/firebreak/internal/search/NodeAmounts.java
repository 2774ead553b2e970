package dev.firebreak.internal.search;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a node attribute as amounts, such as costs or values. */
public final class NodeAmounts {
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** Sums of squares of these stay finite. */
    private static final double LARGEST = 1e100;

    private NodeAmounts() {}

    /**
     * Returns each node's amount, and 0 for one that has none and needs none.
     *
     * @param setting what named the attribute
     */
    public static double[] of(Network network, String attribute, Setting setting, IntPredicate needed) {
        return IntStream.range(0, network.nodeCount())
                .mapToDouble(node -> {
                    String text = network.attribute(attribute, node).orElse("").strip();
                    if (text.isEmpty() && !needed.test(node)) {
                        return 0;
                    }
                    if (!NUMBER.matcher(text).matches() || Double.parseDouble(text) > LARGEST) {
                        throw new InputException(setting + " needs a number of 0 or more, such as 2.5, but the node "
                                + Words.quote(network.name(node))
                                + (text.isEmpty()
                                        ? " has no " + Words.quote(attribute) + "; give it one"
                                        : " has " + Words.quote(text) + " as its " + Words.quote(attribute)
                                                + "; correct it"));
                    }
                    return Double.parseDouble(text);
                })
                .toArray();
    }
}
