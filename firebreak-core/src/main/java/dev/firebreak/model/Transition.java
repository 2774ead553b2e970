package dev.firebreak.model;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way for a node to change compartment. Its rate is a factor times a named parameter, or the factor alone.
 *
 * @param from the compartment left
 * @param to the compartment entered
 * @param cause if present, the rate applies for each unit of link weight from a neighbour in this compartment
 * @param factor a number of 0 or more
 * @param parameter the name of the parameter that the factor multiplies, if any, or several names joined by "*"
 */
public record Transition(String from, String to, Optional<String> cause, double factor, Optional<String> parameter)
        implements Serializable {
    /** Returns a transition that happens by itself, at the rate of a parameter. */
    public static Transition spontaneous(String from, String to, String parameter) {
        return new Transition(from, to, Optional.empty(), 1, Optional.of(parameter));
    }

    /** Returns a transition that neighbours in some compartment cause, each at the rate of a parameter. */
    public static Transition contact(String from, String to, String cause, String parameter) {
        return new Transition(from, to, Optional.of(cause), 1, Optional.of(parameter));
    }

    /**
     * Returns the names of the parameters that the factor is multiplied by.
     *
     * @since 0.3.0
     */
    public List<String> parameters() {
        return parameter
                .map(product -> product.indexOf('*') < 0 ? List.of(product) : List.of(product.split("\\*", -1)))
                .orElse(List.of());
    }

    /** Returns a copy whose rate is multiplied by a number. */
    public Transition times(double multiplier) {
        return new Transition(from, to, cause, factor * multiplier, parameter);
    }

    /** Optionals are not serializable, so this travels in its place. */
    private record Serialized(
            String from,
            String to,
            @Nullable String cause,
            double factor,
            @Nullable String parameter) implements Serializable {
        private Object readResolve() {
            return new Transition(from, to, Optional.ofNullable(cause), factor, Optional.ofNullable(parameter));
        }
    }

    private Object writeReplace() {
        return new Serialized(from, to, cause.orElse(null), factor, parameter.orElse(null));
    }
}
