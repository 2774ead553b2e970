package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a node attribute as amounts, such as costs or values. */
public final class NodeAmounts {
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** In these, the mark may stand for thousands. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern HUNDREDS = Pattern.compile("[1-9]\\d\\d");

    /** Sums of squares of these stay finite. */
    private static final double LARGEST = 1e100;

    private NodeAmounts() {}

    /**
     * Returns each node's amount, and 0 for one that has none and needs none.
     *
     * @param setting what named the attribute
     */
    public static double[] of(Network network, String attribute, Setting setting, IntPredicate needed) {
        checkMarks(network, attribute, setting);
        return IntStream.range(0, network.nodeCount())
                .mapToDouble(node -> {
                    String text = network.attribute(attribute, node).orElse("").strip();
                    if (text.isEmpty() && !needed.test(node)) {
                        return 0;
                    }
                    if (!NUMBER.matcher(text).matches() || parse(text) > LARGEST) {
                        throw new InputException(setting + " needs a number of 0 or more, such as 2.5, but the node "
                                + Words.quote(network.name(node))
                                + (text.isEmpty()
                                        ? " has no " + Words.quote(attribute) + "; give it one"
                                        : " has " + Words.quote(text) + " as its " + Words.quote(attribute)
                                                + "; correct it"));
                    }
                    return parse(text);
                })
                .toArray();
    }

    /** Returns an amount with either decimal mark, or NaN if the text is none. */
    public static double parse(String text) {
        return NUMBER.matcher(text.strip()).matches()
                ? Double.parseDouble(text.strip().replace(',', '.'))
                : Double.NaN;
    }

    /** Refuses 1,200 unless another amount shows that commas are decimal. It does the same for 1.200 if other amounts are in the hundreds. */
    private static void checkMarks(Network network, String attribute, Setting setting) {
        List<String> texts = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> network.attribute(attribute, node).orElse("").strip())
                .toList();
        boolean hasHundreds = texts.stream().anyMatch(HUNDREDS.asMatchPredicate());
        for (String mark : hasHundreds ? List.of(",", ".") : List.of(",")) {
            List<String> marked = texts.stream()
                    .filter(text -> text.contains(mark) && !Double.isNaN(parse(text)))
                    .toList();
            if (!marked.isEmpty() && marked.stream().allMatch(GROUPED.asMatchPredicate())) {
                throw new InputException(setting + " cannot tell whether " + Words.quote(marked.get(0)) + " in "
                        + Words.quote(attribute) + " has decimals or thousands; write "
                        + marked.get(0).replace(mark, "") + " for thousands, or " + marked.get(0) + "0 for decimals");
            }
        }
    }
}
