package dev.firebreak.study;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.unknown.CriticalBeta;
import dev.firebreak.internal.unknown.SecondaryCases;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import java.util.Map;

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
        return CriticalBeta.of(scenario, execution);
    }

    /**
     * Returns how many others a first case infects on average, if it alone could infect and nobody responded. The case is drawn as the scenario draws it.
     * This is what an epidemiologist means by R0. It is computed, and not simulated.
     *
     * @throws InputException if the scenario has no network or discrete time, or if contacts do more than infect
     * @since 0.3.0
     */
    public static double secondaryCases(Scenario scenario, Execution execution) {
        return new SecondaryCases(scenario, execution).mean(scenario.model());
    }

    /**
     * Returns the β at which the {@link #secondaryCases} are so many.
     *
     * @throws InputException also if no β gives that many
     * @since 0.3.0
     */
    public static double betaForSecondaryCases(Scenario scenario, double cases, Execution execution) {
        return new SecondaryCases(scenario, execution).beta(scenario.model(), cases);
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
