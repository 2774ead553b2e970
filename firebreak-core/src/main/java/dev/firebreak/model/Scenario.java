package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An outbreak to study: a population, a disease with its periods, and how it starts. By default time is continuous, nobody is immune, and
 * there is one first case. Immutable.
 *
 * <pre>{@code
 * Scenario flu = Scenario.on(ward, Model.sir(0.05, 0.25)).withFirstCases(FirstCases.random(Count.of(2)));
 * }</pre>
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // these tags keep the Javadoc tool off internal records, on which it crashes
public final class Scenario implements Serializable {
    /** Counts stay exact in a double, with room to spare. */
    private static final long MOST_NODES = 1_000_000_000_000L;

    private final @Nullable Network network;
    private final @Nullable DegreeDistribution degrees;
    private final long size;
    private Model model;
    private Map<String, Period> periods = Map.of();
    private FirstCases firstCases = FirstCases.random(Count.of(1));
    private List<String> immune = List.of();
    private @Nullable Mixing mixing;
    private @Nullable Contacts contacts;
    private @Nullable Replay replay;
    private boolean reinfection = true;
    private double imported;
    private double outside;
    private Map<String, Prior> priors = Map.of();
    private double exposureOfChance = Double.NaN;
    private @Nullable Present present;

    private Scenario(@Nullable Network network, @Nullable DegreeDistribution degrees, long size, Model model) {
        this.network = network;
        this.degrees = degrees;
        this.size = size;
        this.model = model;
    }

    /** Returns a disease on a network. */
    public static Scenario on(Network network, Model model) {
        return new Scenario(network, null, network.nodeCount(), model);
    }

    /** Returns a disease in a population of which only the size and the degrees are known. */
    public static Scenario on(DegreeDistribution degrees, long size, Model model) {
        if (size < 1 || size > MOST_NODES) {
            throw new InputException("the size must lie between 1 and 1e12, not " + Words.whole(size));
        }
        return new Scenario(null, degrees, size, model);
    }

    /** Returns the same outbreak on another network with the same nodes. */
    @Internal
    public Scenario onNetwork(Network other) {
        return copy(new Scenario(other, null, other.nodeCount(), model), scenario -> {});
    }

    /** Returns the same outbreak in the population of another. */
    @Internal
    public Scenario onPopulationOf(Scenario other) {
        return copy(new Scenario(other.network, other.degrees, other.size, model), scenario -> {});
    }

    /** Returns a copy with another disease. The periods stay. */
    public Scenario withModel(Model other) {
        return copy(scenario -> scenario.model = other);
    }

    /**
     * Returns a copy in which the stay in a compartment has this distribution. The model's rates out of that compartment then only say
     * where a node goes next. Simulations follow periods exactly. Equations refuse them; see {@link #withMeanPeriods}.
     *
     * @since 0.3.0
     */
    public Scenario withPeriod(String compartment, Period period) {
        return withPeriods(Map.of(compartment, period));
    }

    /** Returns a copy with several more periods. */
    @Internal
    public Scenario withPeriods(Map<String, Period> added) {
        Map<String, Period> more = new LinkedHashMap<>(periods);
        more.putAll(added);
        return copy(scenario -> scenario.periods = Collections.unmodifiableMap(more));
    }

    /**
     * Returns a copy without periods, whose exponential stays have the periods' means. In the mean-field equations it has the same R0.
     *
     * @since 0.3.0
     */
    public Scenario withMeanPeriods() {
        return copy(scenario -> {
            scenario.model = model.withMeanStays(periods);
            scenario.periods = Map.of();
        });
    }

    /** Returns a copy that starts from these cases. */
    public Scenario withFirstCases(FirstCases cases) {
        return copy(scenario -> scenario.firstCases = cases);
    }

    /** Returns a copy in which these nodes are immune: they keep their place in N, and lose their links. */
    public Scenario withImmune(Collection<String> names) {
        return copy(scenario -> scenario.immune = List.copyOf(names));
    }

    /** Returns a copy with these degree correlations, for the methods that work on degree classes. */
    public Scenario withMixing(Mixing correlations) {
        return copy(scenario -> scenario.mixing = correlations);
    }

    /** Returns a copy with the network's own degree correlations, or with none if there is no network. */
    public Scenario withoutMixing() {
        return copy(scenario -> scenario.mixing = null);
    }

    /**
     * Returns a copy in which all nodes change at once, in steps, and the model's rates are probabilities.
     *
     * @param withReinfection whether a node can recover and be infected again within one step
     */
    public Scenario inDiscreteTime(Contacts perStep, boolean withReinfection) {
        return copy(scenario -> {
            scenario.contacts = perStep;
            scenario.reinfection = withReinfection;
        });
    }

    /** Returns a copy in which the network's contacts are played in their order. The network must have a {@link Timeline}. Stays are always played once. */
    public Scenario withReplay(Replay how) {
        TimelineStorage timeline = network == null ? null : network.storage().timeline();
        return copy(
                scenario -> scenario.replay = timeline != null && timeline.isPlayedOnce() ? how.withoutRepeats() : how);
    }

    /**
     * Returns a copy in which each node is a new case with this chance at its first arrival, if that is at the start or later. It needs a replay in
     * which nodes come and go, and only simulations take it.
     *
     * @since 0.3.0
     */
    public Scenario withImported(double chance) {
        if (!(chance >= 0 && chance <= 1)) {
            throw new InputException(
                    Setting.IMPORTED + " is a chance, and must lie between 0 and 1, not " + Words.number(chance));
        }
        return copy(scenario -> scenario.imported = chance + 0);
    }

    /**
     * Returns the chance that a node is a case at its first arrival.
     *
     * @since 0.3.0
     */
    public double imported() {
        return imported;
    }

    /**
     * Returns a copy in which each node of the first compartment that is present is infected from outside at this rate, as by a contact. Only simulations take it, and they need an end.
     *
     * @since 0.3.0
     */
    public Scenario withOutside(double rate) {
        Model.checkRate(Setting.OUTSIDE.toString(), rate);
        return copy(scenario -> scenario.outside = rate + 0);
    }

    /**
     * Returns the rate of infection from outside.
     *
     * @since 0.3.0
     */
    public double outside() {
        return outside;
    }

    /**
     * Returns a copy in which each simulated run draws its own value of something, in place of the one that the scenario has. Equations refuse it.
     *
     * @param name a parameter of the model; "outside" or "imported"; or what β follows from, which is one of "r0", "secondary" and "chance", or "beta_LAYER" or "chance_LAYER" for every layer
     * @since 0.3.0
     */
    public Scenario withPrior(String name, Prior prior) {
        Map<String, Prior> more = new LinkedHashMap<>(priors);
        more.put(name, prior);
        return copy(scenario -> scenario.priors = Collections.unmodifiableMap(more));
    }

    /**
     * Returns the priors by name, in the order given.
     *
     * @since 0.3.0
     */
    public Map<String, Prior> priors() {
        return priors;
    }

    /**
     * Returns a copy whose runs go on from the draws of an outbreak under way, in place of first cases.
     *
     * @hidden
     */
    @Internal
    public Scenario goingOnFrom(Present state) {
        return copy(scenario -> {
            scenario.present = state;
            scenario.firstCases = FirstCases.none();
            scenario.replay = replay == null ? null : replay.resumedAt(state.phase());
        });
    }

    /**
     * Returns where an outbreak under way stands, or null if runs start from first cases.
     *
     * @hidden
     */
    @Internal
    public @Nullable Present present() {
        return present;
    }

    /** Returns a copy whose values are those that it has, without doubt. */
    @Internal
    public Scenario withoutPriors() {
        return copy(scenario -> scenario.priors = Map.of());
    }

    /** Returns a copy in which a prior's chance is that of a dose of β times this. */
    @Internal
    public Scenario withExposureOfChance(double exposure) {
        return copy(scenario -> scenario.exposureOfChance = exposure);
    }

    /** Returns that, which by default is for a contact of amount 1. */
    @Internal
    public double exposureOfChance() {
        if (!Double.isNaN(exposureOfChance)) {
            return exposureOfChance;
        }
        if (network == null || contacts != null) {
            throw new InputException(
                    Setting.CHANCE + " needs a file with times, and continuous time; give " + Setting.BETA);
        }
        return StrictMath.log(2) / replay().orElse(Replay.repeated()).beta(network, 0.5);
    }

    /** Returns a copy in which every link is always there, at its mean rate. */
    public Scenario withoutReplay() {
        return copy(scenario -> scenario.replay = null);
    }

    private Scenario copy(Consumer<Scenario> change) {
        return copy(new Scenario(network, degrees, size, model), change);
    }

    private Scenario copy(Scenario copy, Consumer<Scenario> change) {
        copy.periods = periods;
        copy.firstCases = firstCases;
        copy.immune = immune;
        copy.mixing = mixing;
        copy.contacts = contacts;
        copy.replay = replay;
        copy.reinfection = reinfection;
        copy.imported = imported;
        copy.outside = outside;
        copy.priors = priors;
        copy.present = present;
        copy.exposureOfChance = exposureOfChance;
        change.accept(copy);
        return copy;
    }

    /** Returns the network, if there is one. */
    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    /** Returns the degree distribution that stands in for a network, if there is none. */
    public Optional<DegreeDistribution> degrees() {
        return Optional.ofNullable(degrees);
    }

    /** Returns N, which counts isolated and immune nodes too. */
    public long size() {
        return size;
    }

    /** Returns the disease. */
    public Model model() {
        return model;
    }

    /**
     * Returns the stays that were given as distributions, by compartment, in the order given.
     *
     * @since 0.3.0
     */
    public Map<String, Period> periods() {
        return periods;
    }

    /** Returns who is infected at the start. */
    public FirstCases firstCases() {
        return firstCases;
    }

    /** Returns the names of the immune nodes. */
    public List<String> immune() {
        return immune;
    }

    /** Returns the degree correlations, if they were given. */
    public Optional<Mixing> mixing() {
        return Optional.ofNullable(mixing);
    }

    /** Returns the contacts in one step, or empty in continuous time. */
    public Optional<Contacts> contacts() {
        return Optional.ofNullable(contacts);
    }

    /** Returns how the contacts are played, if their order is kept. */
    public Optional<Replay> replay() {
        return Optional.ofNullable(replay);
    }

    /** Returns whether, in discrete time, a node can recover and be infected again within one step. */
    public boolean reinfection() {
        return reinfection;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario that
                && size == that.size
                && reinfection == that.reinfection
                && imported == that.imported
                && outside == that.outside
                && priors.equals(that.priors)
                && Objects.equals(present, that.present)
                && Double.compare(exposureOfChance, that.exposureOfChance) == 0
                && model.equals(that.model)
                && periods.equals(that.periods)
                && firstCases.equals(that.firstCases)
                && Set.copyOf(immune).equals(Set.copyOf(that.immune))
                && Objects.equals(degrees, that.degrees)
                && Objects.equals(mixing, that.mixing)
                && Objects.equals(contacts, that.contacts)
                && Objects.equals(replay, that.replay)
                && Objects.equals(network, that.network);
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, model, firstCases, contacts);
    }

    @Override
    public String toString() {
        return model + " on " + (network != null ? network : Words.count(size, "node")) + ", first cases: "
                + firstCases;
    }
}
