package dev.firebreak.study;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the plans of a {@link Protection} do to one disease: whether it can persist, the smallest plan after which it cannot, and the
 * cases in simulated outbreaks under the best plans and the user's own.
 */
public final class DiseaseStudy implements Annotated {
    /** Each plan costs a whole simulation, and those further down the ranking are seldom of interest. */
    private static final int PLANS_SIMULATED = 3;

    /** Up to this size a thousand runs for each plan take a few seconds. */
    private static final int MOST_LINKS_FOR_MANY_RUNS = 100_000;

    private static final Set<Feature> SUPPORTED =
            EnumSet.of(Feature.CONTINUOUS_TIME, Feature.LINKS, Feature.WEIGHTS, Feature.ONE_WAY_LINKS, Feature.PERIODS);

    private final Protection protection;
    private final Scenario scenario;

    /** The disease whose rates have the periods' means, and so the same threshold. */
    private final Model meanDisease;

    private final List<Note> notes = new ArrayList<>();
    private final Optional<Plan> smallest;
    private final Optional<Trial> trial;

    private DiseaseStudy(Protection protection, Scenario scenario, SimulationOptions options) {
        if (protection.cases().isPresent()) {
            throw new InputException(
                    "these plans were made against one disease, and have its cases already; study plans for VC, Ψ or the threshold");
        }
        Feature.firstMissing(Feature.of(scenario), SUPPORTED).ifPresent(feature -> {
            throw new InputException(feature.unsupportedBy("a study of plans"));
        });
        if (!scenario.network().equals(Optional.of(protection.network()))) {
            throw new InputException("the plans are for another network than the scenario; put the scenario on theirs");
        }
        this.protection = protection;
        this.scenario = scenario;
        meanDisease = scenario.withMeanPeriods().model();
        smallest = findSmallest();
        trial = simulate(options);
    }

    /**
     * Studies a disease that starts from some first cases at random. Unless the options say otherwise there are 1,000 runs for each plan,
     * or 100 if the disease can recur or the network is large.
     */
    public static DiseaseStudy of(Protection protection, Model disease, Count firstCases, SimulationOptions options) {
        return of(
                protection,
                Scenario.on(protection.network(), disease).withFirstCases(FirstCases.random(firstCases)),
                options);
    }

    /**
     * The same for a scenario on the protected network. Its periods hold in the runs, and count by their means for the threshold.
     *
     * @throws InputException if the scenario has more than a disease, its periods and a number of first cases at random
     * @since 0.3.0
     */
    public static DiseaseStudy of(Protection protection, Scenario scenario, SimulationOptions options) {
        return new DiseaseStudy(protection, options.complete(scenario), options);
    }

    private Optional<Plan> findSmallest() {
        if (criticalRadius().isEmpty()) {
            notes.add(
                    Note.remark(
                            "no-threshold",
                            "This disease has no threshold that the spectral radius decides, so no plan is said to put it below one."));
            return Optional.empty();
        }
        boolean searched = protection.containedDisease().equals(Optional.of(meanDisease));
        Optional<Plan> found = protection.plans().stream()
                .filter(plan -> searched && plan.strategy() == Strategy.OPTIMIZE)
                .findFirst()
                .or(() -> protection.smallestToContain(meanDisease));
        if (found.isEmpty()) {
            notes.add(Note.remark(
                    "cannot-contain",
                    "No plan puts this disease below the threshold, not even removing all that may be removed."));
        }
        return found;
    }

    private Optional<Trial> simulate(SimulationOptions options) {
        Network network = protection.network();
        List<Plan> plans = Stream.concat(
                        protection.plans().stream().limit(PLANS_SIMULATED),
                        protection.plans().stream().filter(plan -> plan.strategy() == Strategy.OWN))
                .distinct()
                .toList();
        long first = scenario.firstCases().count().wholeOf(network.nodeCount());
        if (plans.stream().anyMatch(plan -> plan.nodes().size() + first > network.nodeCount())) {
            notes.add(Note.remark(
                    "nothing-simulated", "Nothing is simulated, as too few nodes are left for the first cases."));
            return Optional.empty();
        }
        boolean costly = new CompiledModel(disease()).hasCycle() || network.linkCount() > MOST_LINKS_FOR_MANY_RUNS;
        Trial runs = Trial.of(
                plans, scenario, options.withFinalOnly().withRuns(options.runs().orElse(costly ? 100 : 1000)));
        notes.addAll(runs.unprotected().assumptions());
        return Optional.of(runs);
    }

    /** Returns the plans. */
    public Protection protection() {
        return protection;
    }

    /** Returns the disease. */
    public Model disease() {
        return scenario.model();
    }

    /**
     * Returns the outbreak without a plan.
     *
     * @since 0.3.0
     */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the spectral radius below which it cannot persist; empty if there is none. */
    public OptionalDouble criticalRadius() {
        return Protection.criticalRadius(meanDisease);
    }

    /** Returns its reproduction number by the node equations, on the network as it is or as a plan leaves it; empty without a threshold. */
    public OptionalDouble reproductionNumber(Vulnerability network) {
        return Vectors.optional(network.spectralRadius() / criticalRadius().orElse(Double.NaN));
    }

    /** Returns the smallest plan found that puts it below the threshold, if any can. */
    public Optional<Plan> smallestPlan() {
        return smallest;
    }

    /** Returns the simulated outbreaks; empty if a plan leaves too few nodes for the first cases. */
    public Optional<Trial> trial() {
        return trial;
    }

    /** Returns what was assumed, and why any value is empty. The protection has notes of its own. */
    @Override
    public List<Note> codedNotes() {
        return List.copyOf(notes);
    }

    @Override
    public String toString() {
        return disease() + ": reproduction number " + Words.number(reproductionNumber(protection.before()), 4)
                + ", and " + Words.number(reproductionNumber(protection.best().after()), 4) + " with the best plan";
    }
}
