package dev.firebreak.internal.engine;

import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A model that is one line from the susceptible to the recovered, perhaps through a latent compartment, whatever their names. A case's whole
 * course can then be drawn when it is infected.
 *
 * @param entered the compartment that an infection leads to
 * @param recovered where the infectious go, or 0 if they stay
 */
record SirStages(int entered, int infectious, int recovered, double beta) {
    static Optional<SirStages> of(CompiledModel rules) {
        if (rules.isSir()) {
            return Optional.of(new SirStages(1, 1, rules.delta() > 0 ? 2 : 0, rules.beta()));
        }
        if (rules.contacts().size() != 1) {
            return Optional.empty();
        }
        CompiledModel.Rule infection = rules.contacts().get(0);
        int entered = infection.to();
        int infectious = infection.cause();
        List<CompiledModel.Rule> others = rules.spontaneous();
        long onsets = others.stream()
                .filter(rule -> rule.from() == entered && rule.to() == infectious)
                .count();
        int[] recoveries = others.stream()
                .filter(rule -> rule.from() == infectious && rule.to() != 0 && !rules.isInfected(rule.to()))
                .mapToInt(CompiledModel.Rule::to)
                .toArray();
        boolean isLine = infection.from() == 0
                && infection.infection()
                && rules.isInfected(infectious)
                && (rules.start() == entered || rules.start() == infectious)
                && onsets == (entered == infectious ? 0 : 1)
                && recoveries.length <= 1
                && onsets + recoveries.length == others.size();
        return isLine
                ? Optional.of(new SirStages(
                        entered, infectious, Arrays.stream(recoveries).sum(), infection.rate()))
                : Optional.empty();
    }
}
