package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Who is infected at time 0. A simulation draws them at random from the candidates; equations spread them evenly. Immutable. */
public final class FirstCases implements Serializable {
    private final Count count;
    private final List<String> names;
    private final @Nullable Integer degree;
    private final List<String> among;

    private FirstCases(Count count, List<String> names, @Nullable Integer degree, List<String> among) {
        this.count = count;
        this.names = names;
        this.degree = degree;
        this.among = among;
    }

    private static Count atLeastOne(Count count) {
        if (count.exactlyOf(1) == 0) {
            throw new InputException("an outbreak needs at least one first case");
        }
        return count;
    }

    /**
     * Returns no first cases, for an outbreak whose cases are {@linkplain Scenario#withImported imported} or come {@linkplain Scenario#withOutside from outside}.
     *
     * @since 0.3.0
     */
    public static FirstCases none() {
        return new FirstCases(Count.of(0), List.of(), null, List.of());
    }

    /** Returns some of all the nodes that are not immune. A share is of all nodes. */
    public static FirstCases random(Count count) {
        return new FirstCases(atLeastOne(count), List.of(), null, List.of());
    }

    /** Returns just these nodes. */
    public static FirstCases named(Collection<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        return new FirstCases(atLeastOne(Count.of(distinct.size())), distinct, null, List.of());
    }

    /** Returns some of the nodes with one degree. */
    public static FirstCases ofDegree(int degree, Count count) {
        return new FirstCases(atLeastOne(count), List.of(), degree, List.of());
    }

    /** Returns some of these nodes, but for those that are immune. A share is of all nodes. */
    public static FirstCases among(Collection<String> names, Count count) {
        if (names.isEmpty()) {
            throw new InputException("the first cases cannot be drawn from no nodes; name some");
        }
        return new FirstCases(
                atLeastOne(count), List.of(), null, names.stream().distinct().toList());
    }

    /** Returns the nodes from which they are drawn, or an empty list if that is not limited by name. */
    public List<String> candidates() {
        return among;
    }

    /** Returns how many they are. */
    public Count count() {
        return count;
    }

    /** Returns their names, or an empty list if they are not named. */
    public List<String> names() {
        return names;
    }

    /** Returns the degree that they must have, if any. */
    public OptionalInt degree() {
        return degree == null ? OptionalInt.empty() : OptionalInt.of(degree);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FirstCases that
                && count.equals(that.count)
                && names.equals(that.names)
                && among.equals(that.among)
                && Objects.equals(degree, that.degree);
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, names, degree);
    }

    @Override
    public String toString() {
        if (count.exactlyOf(1) == 0) {
            return "none";
        }
        if (!names.isEmpty()) {
            return Words.quoteSome(names);
        }
        if (!among.isEmpty()) {
            return count + " among " + Words.count(among.size(), "node");
        }
        return count + (degree == null ? " at random" : " of degree " + degree);
    }
}
