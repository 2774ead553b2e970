package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How many contacts λ an infected node makes in one discrete step (Gómez et al.). It meets each neighbour with the chance
 * 1 − (1 − w/strength)^λ that λ tries would give, independently for every link, so the number that it meets varies;
 * {@code SimulationOptions.withExactContacts} makes exactly λ tries. One contact is the contact process, and all is the
 * reactive process. Immutable.
 */
public final class Contacts implements Serializable {
    private final double perStep;
    private final @Nullable String attribute;

    private Contacts(double perStep, @Nullable String attribute) {
        this.perStep = perStep;
        this.attribute = attribute;
    }

    /** Returns a meeting with every neighbour in every step, whatever the link's weight. */
    public static Contacts all() {
        return new Contacts(Double.POSITIVE_INFINITY, null);
    }

    /** Returns the same number of tries for every node. */
    public static Contacts perStep(double tries) {
        if (!(tries > 0)) {
            throw new InputException("the number of contacts must be above 0, not " + Words.number(tries));
        }
        return new Contacts(tries, null);
    }

    /** Returns for each node the number in an attribute, which may also be the word "all". */
    public static Contacts fromAttribute(String attribute) {
        return new Contacts(Double.NaN, attribute);
    }

    /** Returns the tries that every node makes, infinite for all; empty if they differ by node. */
    public OptionalDouble common() {
        return attribute == null ? OptionalDouble.of(perStep) : OptionalDouble.empty();
    }

    /** Returns one node's tries, infinite for all. */
    public double of(Network network, int node) {
        if (attribute == null) {
            return perStep;
        }
        String text = network.attribute(attribute, node).orElse("");
        if (!text.matches("(?i)all|(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?")) {
            throw new InputException("the node " + Words.quote(network.name(node)) + " has " + Words.quote(text)
                    + " as its " + Words.quote(attribute) + "; give every node a number of contacts, or 'all'");
        }
        return text.equalsIgnoreCase("all") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }

    @Override
    public String toString() {
        return attribute != null ? "@" + attribute : Double.isInfinite(perStep) ? "all" : Words.number(perStep);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contacts that
                && Double.compare(perStep, that.perStep) == 0
                && Objects.equals(attribute, that.attribute);
    }

    @Override
    public int hashCode() {
        return Objects.hash(perStep, attribute);
    }
}
