package dev.firebreak.protection;

import dev.firebreak.InputException;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The aim of leaving the fewest cases of one disease, in the real, random outbreak. A case is a node that is ever infected, and the
 * first ones count too. Immutable.
 *
 * <pre>{@code
 * CaseObjective worm = CaseObjective.of(Model.sir(0.05, 0.25), FirstCases.named(List.of("gateway")));
 * Protection result = Protection.of(network, Count.of(20), ProtectionOptions.seeded(1).withCaseObjective(worm));
 * }</pre>
 */
public final class CaseObjective {
    /** Counts of runs stay within an int. */
    private static final long MOST_RUNS = 2_000_000_000;

    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.CONTINUOUS_TIME,
            Feature.LINKS,
            Feature.WEIGHTS,
            Feature.ONE_WAY_LINKS,
            Feature.PERIODS,
            Feature.UNKNOWN_VALUES,
            Feature.UNDER_WAY,
            Feature.RATES_BY_LAYER,
            Feature.NAMED_FIRST_CASES,
            Feature.FIRST_CASES_BY_DEGREE);

    /** The outbreak, in a population that plays no part. */
    private final Scenario outbreak;

    private final Optional<String> valueAttribute;
    private final OptionalLong runs;

    private CaseObjective(Scenario outbreak, Optional<String> valueAttribute, OptionalLong runs) {
        this.outbreak = outbreak;
        this.valueAttribute = valueAttribute;
        this.runs = runs;
    }

    private static Scenario nowhere(Model disease) {
        return Scenario.on(DegreeDistribution.poisson(1), 1, disease);
    }

    /**
     * Returns the aim for a disease that infects nobody twice. First cases that are named cannot be immunized; others are drawn from the
     * nodes that a plan leaves.
     */
    public static CaseObjective of(Model disease, FirstCases firstCases) {
        return new CaseObjective(nowhere(disease).withFirstCases(firstCases), Optional.empty(), OptionalLong.empty());
    }

    /**
     * Returns the aim for a scenario's disease, periods, priors and first cases. Its network is not kept: the plans are for that of the protection.
     *
     * @throws InputException if the scenario has anything more, such as a replay or immune nodes
     * @since 0.3.0
     */
    public static CaseObjective of(Scenario scenario) {
        Feature.firstMissing(Feature.of(scenario), SUPPORTED).ifPresent(feature -> {
            throw new InputException(feature.unsupportedBy("the search for the fewest cases"));
        });
        return new CaseObjective(
                scenario.onPopulationOf(nowhere(scenario.model())), Optional.empty(), OptionalLong.empty());
    }

    /** Returns where an outbreak under way stands, or null. */
    @Nullable
    Present present() {
        return outbreak.present();
    }

    boolean hasKnownCases() {
        Present present = present();
        return present == null
                ? !firstCases().names().isEmpty()
                : CaseProblem.likelyInfected(present, disease()).length > 0;
    }

    /** Returns the outbreak on a network. */
    Scenario on(Network network) {
        return outbreak.onNetwork(network);
    }

    /**
     * Returns a copy in which the stay in a compartment has this distribution.
     *
     * @deprecated Periods are part of the disease; give {@link #of(Scenario)} a scenario {@link Scenario#withPeriod with them}.
     */
    @Deprecated(since = "0.3.0")
    public CaseObjective withPeriod(String compartment, Period period) {
        return new CaseObjective(outbreak.withPeriod(compartment, period), valueAttribute, runs);
    }

    /** Returns a copy in which a case counts for its node's value of an attribute, a number of 0 or more, in place of 1. */
    public CaseObjective withValues(String attribute) {
        return new CaseObjective(outbreak, Optional.of(attribute), runs);
    }

    /** Returns a copy that measures the plans on so many draws: by default 1,000, or 100 above a million links. It does not change the search. */
    public CaseObjective withRuns(long count) {
        if (count < 2 || count > MOST_RUNS) {
            throw new InputException(Setting.RUNS + " must lie between 2 and " + Words.whole(MOST_RUNS)
                    + ", so that the cases have an error");
        }
        return new CaseObjective(outbreak, valueAttribute, OptionalLong.of(count));
    }

    /** Returns the disease. */
    public Model disease() {
        return outbreak.model();
    }

    /** Returns who is infected at the start. */
    public FirstCases firstCases() {
        return outbreak.firstCases();
    }

    /** Returns the stays that were given as distributions, by compartment. */
    public Map<String, Period> periods() {
        return outbreak.periods();
    }

    /** Returns the attribute that says what a case counts for, if there is one. */
    public Optional<String> valueAttribute() {
        return valueAttribute;
    }

    OptionalLong runs() {
        return runs;
    }

    private List<Object> values() {
        return List.of(outbreak, valueAttribute, runs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CaseObjective that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "the fewest cases of " + disease() + ", first cases: " + firstCases();
    }
}
