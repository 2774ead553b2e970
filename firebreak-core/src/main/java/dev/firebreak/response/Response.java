package dev.firebreak.response;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is done about an outbreak: a name, and rules. Actions that fall due at one instant are taken in the order of their rules. Immutable.
 *
 * <pre>{@code
 * Response isolation = Response.named("isolation")
 *         .with(Rule.when(new Trigger.Enters("I"), new Action.Isolate()).withDelay(Period.fixed(2)));
 * }</pre>
 */
public final class Response implements Serializable {
    private final String name;
    private final List<Rule> rules;

    private Response(String name, List<Rule> rules) {
        this.name = name;
        this.rules = rules;
    }

    /** Returns a response with no rules yet. */
    public static Response named(String name) {
        if (name.isBlank()) {
            throw new InputException("a response's name must not be empty");
        }
        return new Response(name, List.of());
    }

    /** Returns a copy with one more rule. */
    public Response with(Rule rule) {
        return new Response(name, Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns its rules, in order. */
    public List<Rule> rules() {
        return rules;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Response that && name.equals(that.name) && rules.equals(that.rules);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, rules);
    }

    @Override
    public String toString() {
        return name + " (" + Words.count(rules.size(), "rule") + ")";
    }
}
