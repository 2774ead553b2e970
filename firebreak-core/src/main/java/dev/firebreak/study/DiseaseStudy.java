package dev.firebreak.study;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What the plans of a {@link Protection} do to one disease: whether it can persist, the smallest plan after which it cannot, and the
 * cases in simulated outbreaks under the best plans and the user's own.
 */
public final class DiseaseStudy {
    /** Each plan costs a whole simulation, and those further down the ranking are seldom of interest. */
    private static final int PLANS_SIMULATED = 3;

    /** Up to this size a thousand runs for each plan take a few seconds. */
    private static final int MOST_LINKS_FOR_MANY_RUNS = 100_000;

    private final Protection protection;
    private final Model disease;
    private final Map<String, Period> periods;

    /** The disease whose rates have the periods' means, and so the same threshold. */
    private final Model meanDisease;

    private final List<Note> notes = new ArrayList<>();
    private final Optional<Plan> smallest;
    private final Optional<Trial> trial;

    private DiseaseStudy(Protection protection, Model disease, Count firstCases, SimulationOptions options) {
        if (protection.cases().isPresent()) {
            throw new InputException(
                    "these plans were made against one disease, and have its cases already; study plans for VC, Ψ or the threshold");
        }
        this.protection = protection;
        this.disease = disease;
        periods = options.periods();
        meanDisease = PeriodRates.withMeanStays(disease, periods);
        smallest = findSmallest();
        trial = simulate(firstCases, options);
    }

    /**
     * Studies a disease that starts from some first cases at random. Unless the options say otherwise there are 1,000 runs for each plan,
     * or 100 if the disease can recur or the network is large. Periods in the options hold in the runs, and count by their means for the threshold.
     */
    public static DiseaseStudy of(Protection protection, Model disease, Count firstCases, SimulationOptions options) {
        return new DiseaseStudy(protection, disease, firstCases, options);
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

    private Optional<Trial> simulate(Count firstCases, SimulationOptions options) {
        Network network = protection.network();
        List<Plan> plans = Stream.concat(
                        protection.plans().stream().limit(PLANS_SIMULATED),
                        protection.plans().stream().filter(plan -> plan.strategy() == Strategy.OWN))
                .distinct()
                .toList();
        long first = firstCases.wholeOf(network.nodeCount());
        if (plans.stream().anyMatch(plan -> plan.nodes().size() + first > network.nodeCount())) {
            notes.add(Note.remark(
                    "nothing-simulated", "Nothing is simulated, as too few nodes are left for the first cases."));
            return Optional.empty();
        }
        boolean costly = new CompiledModel(disease).hasCycle() || network.linkCount() > MOST_LINKS_FOR_MANY_RUNS;
        Trial runs = Trial.of(
                plans,
                disease,
                FirstCases.random(firstCases),
                options.withFinalOnly().withRuns(options.runs().orElse(costly ? 100 : 1000)));
        notes.addAll(runs.unprotected().assumptions());
        return Optional.of(runs);
    }

    /** Returns the plans. */
    public Protection protection() {
        return protection;
    }

    /** Returns the disease. */
    public Model disease() {
        return disease;
    }

    /** Returns the stays that are not exponential at the disease's rates, by compartment. */
    @Internal
    public Map<String, Period> periods() {
        return periods;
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
    public List<String> notes() {
        return Notes.texts(codedNotes());
    }

    /** Returns the same notes with their codes and levels. */
    public List<Note> codedNotes() {
        return List.copyOf(notes);
    }

    @Override
    public String toString() {
        return disease + ": reproduction number " + Words.number(reproductionNumber(protection.before()), 4) + ", and "
                + Words.number(reproductionNumber(protection.best().after()), 4) + " with the best plan";
    }
}
