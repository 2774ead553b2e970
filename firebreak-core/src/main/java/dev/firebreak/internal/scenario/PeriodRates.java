package dev.firebreak.internal.scenario;

import dev.firebreak.model.Model;
import dev.firebreak.model.Transition;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What becomes of a model's rates when stays are given as periods. */
public final class PeriodRates {
    private PeriodRates() {}

    /** Returns the parameters whose values play no part: they only set how fast such a compartment is left, and not for where. */
    public static Set<String> replaced(Model model, Set<String> withPeriod) {
        return parameters(model.transitions().stream().filter(each -> leaves(each, withPeriod)))
                .filter(parameter -> model.transitions().stream()
                        .filter(each -> each.parameters().contains(parameter))
                        .allMatch(each -> leaves(each, withPeriod)
                                && model.transitions().stream()
                                        .filter(other -> leaves(other, Set.of(each.from())))
                                        .allMatch(other -> other.parameters().contains(parameter))))
                .collect(Collectors.toSet());
    }

    /** Returns whether some parameter that still plays a part is one of a compartment's ways out. */
    public static boolean keepsRates(Model model, String compartment, Set<String> withPeriod) {
        Set<String> replaced = replaced(model, withPeriod);
        return parameters(model.transitions().stream().filter(each -> leaves(each, Set.of(compartment))))
                .anyMatch(parameter -> !replaced.contains(parameter));
    }

    private static boolean leaves(Transition transition, Set<String> compartments) {
        return transition.cause().isEmpty() && compartments.contains(transition.from());
    }

    private static Stream<String> parameters(Stream<Transition> transitions) {
        return transitions.flatMap(each -> each.parameters().stream());
    }
}
