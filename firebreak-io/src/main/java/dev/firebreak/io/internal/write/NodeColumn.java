package dev.firebreak.io.internal.write;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One node attribute to write.
 *
 * @param name its name, distinct from the others' and from those that a format reserves
 * @param type what its values are
 * @param values each node's value as text, empty if it has none
 */
record NodeColumn(String name, Provenance.ValueType type, IntFunction<String> values) {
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
                    Provenance.ValueType.REAL,
                    node -> Double.isFinite(values[node]) ? Numerals.format(values[node]) : ""));
        });
        for (String name : network.attributeNames()) {
            Provenance.ValueType type = typeOf(network, name);
            columns.add(new NodeColumn(
                    free(legalName.apply(name), taken),
                    type,
                    // Python writes nan, which Java's readers do not take.
                    node -> network.attribute(name, node)
                            .map(value ->
                                    type == Provenance.ValueType.REAL && value.equalsIgnoreCase("nan") ? "NaN" : value)
                            .orElse("")));
        }
        return columns;
    }

    /** Returns the type that the source declared, or else the narrowest; but only one that every value has, so 007 stays text. */
    private static Provenance.ValueType typeOf(Network network, String name) {
        Provenance.ValueType declared =
                network.storage().provenance().attributeTypes().get(name);
        List<String> values = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> network.attribute(name, node))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return Stream.of(Provenance.ValueType.WHOLE, Provenance.ValueType.REAL, Provenance.ValueType.BOOLEAN)
                .filter(type -> declared == null || type == declared)
                .filter(type -> values.stream()
                        .allMatch(value -> value.matches(
                                switch (type) {
                                    case WHOLE -> "-?(0|[1-9]\\d{0,17})";
                                    case REAL ->
                                        declared == null
                                                ? "-?(0|[1-9]\\d{0,14})(\\.\\d+([eE][-+]?\\d\\d?)?)?"
                                                : "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|(?i:nan)";
                                    default -> declared == null ? "(?i)true|false" : "(?i)true|false|0|1";
                                })))
                .findFirst()
                .orElse(Provenance.ValueType.TEXT);
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int suffix = 2; !taken.add(name.toLowerCase(Locale.ROOT)); suffix++) {
            name = wanted + suffix;
        }
        return name;
    }
}
