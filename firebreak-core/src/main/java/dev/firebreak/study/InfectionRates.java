package dev.firebreak.study;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Finds the infection rate β from what is more often known of a disease. For the chance that a contact infects, see {@link Replay#beta}. */
public final class InfectionRates {
    private InfectionRates() {}

    /**
     * Returns the β at which the reproduction number is 1: the critical β of the node equations on the summed network with nobody
     * immune, or that of the degree classes without a network. Any other is that many times this. Periods count by their means.
     *
     * @throws InputException if the scenario has no threshold above 0
     * @since 0.3.0
     */
    public static double criticalBeta(Scenario scenario, Execution execution) {
        Scenario plain = scenario.withMeanPeriods().withoutReplay().withImmune(List.of());
        PhaseDiagram diagram = PhaseDiagram.of(
                plain.network().isPresent() ? plain.withoutMixing() : plain,
                PredictionOptions.defaults().withExecution(execution));
        OptionalDouble critical = diagram.criticalBeta();
        if (Notes.has(diagram.codedNotes(), "threshold-unknown")) {
            throw new InputException(
                    "something spreads among the healthy in this model, and its threshold is not known here, so "
                            + Setting.R0 + " stands for no rate; give " + Setting.BETA);
        }
        if (!(critical.orElse(0) > 0)) {
            throw new InputException((critical.isPresent()
                            ? "any infection rate starts an outbreak of this disease"
                            : "this disease has no threshold on these links, as when no chain of them comes back to its start")
                    + ", so " + Setting.R0 + " stands for no rate; give " + Setting.BETA);
        }
        return critical.getAsDouble();
    }

    /**
     * Returns the same, with more periods than the scenario has.
     *
     * @deprecated Give the periods with {@link Scenario#withPeriod}, and use {@link #criticalBeta(Scenario, Execution)}.
     */
    @Deprecated(since = "0.3.0")
    @SuppressWarnings("InlineMeSuggester") // its body is not public API
    public static double criticalBeta(Scenario scenario, Map<String, Period> periods, Execution execution) {
        return criticalBeta(scenario.withPeriods(periods), execution);
    }
}
