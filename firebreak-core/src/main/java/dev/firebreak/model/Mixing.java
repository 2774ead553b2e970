package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The degree correlations P(k′|k): the chance that a link from a node of degree k leads to one of degree k′. Immutable. */
public final class Mixing implements Serializable {
    private final double alpha;
    private final Map<Integer, Map<Integer, Double>> table;

    private Mixing(double alpha, Map<Integer, Map<Integer, Double>> table) {
        this.alpha = alpha;
        this.table = table;
    }

    /** Returns (1 − α)·k′P(k′)/⟨k⟩ + α·[k = k′] (Moreno, Gómez and Pacheco, Eq. 9). At 0 there is no correlation. */
    public static Mixing assortative(double alpha) {
        if (!(alpha >= 0 && alpha < 1)) {
            throw new InputException("the mixing must be at least 0 and below 1, not " + Words.number(alpha));
        }
        return new Mixing(alpha, Map.of());
    }

    /** Returns your own P(k′|k), as a map from k to a map from k′. Each row must add up to 1, to within 0.01, and is then scaled to it. */
    public static Mixing table(Map<Integer, Map<Integer, Double>> rows) {
        Map<Integer, Map<Integer, Double>> scaled = new TreeMap<>();
        rows.forEach((degree, row) -> {
            double sum = row.values().stream()
                    .mapToDouble(chance -> Model.checkRate("each P(k'|" + degree + ")", chance))
                    .sum();
            if (Math.abs(sum - 1) > 0.01) {
                throw new InputException(
                        "P(k'|" + degree + ") adds up to " + Words.number(sum) + " over k'; it must add up to 1");
            }
            Map<Integer, Double> copy = new TreeMap<>(row);
            copy.replaceAll((other, chance) -> chance / sum);
            scaled.put(degree, Collections.unmodifiableMap(copy));
        });
        return new Mixing(Double.NaN, Collections.unmodifiableMap(scaled));
    }

    /** Returns α, or empty for a table. */
    public OptionalDouble alpha() {
        return Double.isNaN(alpha) ? OptionalDouble.empty() : OptionalDouble.of(alpha);
    }

    /** Returns the table, which is empty if α is given. */
    public Map<Integer, Map<Integer, Double>> rows() {
        return table;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mixing that && Double.compare(alpha, that.alpha) == 0 && table.equals(that.table);
    }

    @Override
    public int hashCode() {
        return Objects.hash(alpha, table);
    }

    @Override
    public String toString() {
        return Double.isNaN(alpha)
                ? "a table of " + Words.count(table.size(), "degree")
                : "assortative " + Words.number(alpha);
    }
}
