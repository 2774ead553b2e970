package dev.firebreak.internal.scenario;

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
public record SirStages(int entered, int infectious, int recovered, double beta) {
    public static Optional<SirStages> of(CompiledModel disease) {
        if (disease.isSir()) {
            return Optional.of(new SirStages(1, 1, disease.delta() > 0 ? 2 : 0, disease.beta()));
        }
        if (disease.contacts().size() != 1) {
            return Optional.empty();
        }
        CompiledModel.Rule infection = disease.contacts().get(0);
        int entered = infection.to();
        int infectious = infection.cause();
        List<CompiledModel.Rule> others = disease.spontaneous();
        long onsets = others.stream()
                .filter(rule -> rule.from() == entered && rule.to() == infectious)
                .count();
        int[] recoveries = others.stream()
                .filter(rule -> rule.from() == infectious && rule.to() != 0 && !disease.isInfected(rule.to()))
                .mapToInt(CompiledModel.Rule::to)
                .toArray();
        boolean isLine = infection.from() == 0
                && infection.infection()
                && disease.isInfected(infectious)
                && (disease.start() == entered || disease.start() == infectious)
                && onsets == (entered == infectious ? 0 : 1)
                && recoveries.length <= 1
                && onsets + recoveries.length == others.size();
        return isLine
                ? Optional.of(new SirStages(
                        entered, infectious, Arrays.stream(recoveries).sum(), infection.rate()))
                : Optional.empty();
    }
}
