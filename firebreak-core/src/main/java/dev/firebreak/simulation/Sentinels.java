package dev.firebreak.simulation;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.alarms.AlarmSampler;
import dev.firebreak.internal.alarms.AlarmTally;
import dev.firebreak.internal.alarms.Outbreaks;
import dev.firebreak.internal.alarms.RecordPart;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.FirstCaseRounding;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.internal.unknown.Unknowns;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Count;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which nodes to watch, so that an outbreak is noticed early: a searched choice beside the rules of thumb. A sentinel raises the alarm when
 * it becomes infectious. All choices are measured on the same outbreaks, which the search has not seen.
 *
 * <pre>{@code
 * Sentinels watch = Sentinels.of(Scenario.on(ward, Model.sir(0.05, 0.25)), Count.of(4), SentinelOptions.seeded(1));
 * List<String> names = watch.best().nodes();
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Sentinels implements Annotated {
    /** The usual runs take a few seconds up to these numbers of links. */
    private static final int MOST_LINKS_FOR_MOST_RUNS = 20_000;

    private static final int MOST_LINKS_FOR_MANY_RUNS = 1_000_000;

    private final Scenario scenario;
    private final SentinelOptions options;
    private final double budget;
    private final int candidates;
    private final long runs;
    private final long searchRuns;
    private final double end;
    private final Estimate before;
    private final List<SentinelChoice> choices;
    private final double leastLoss;
    private final List<Note> notes;

    private Sentinels(Scenario given, ToDoubleFunction<SentinelPlans> amount, SentinelOptions options) {
        check(given);
        this.options = options;
        Network network = given.network().orElseThrow();
        runs = options.simulation().runsOr(usualRuns(network));
        boolean isSplit = options.checkFrom().isPresent();
        Experiment choosing = isSplit ? part(given, false) : new Experiment(given, options.simulation(), List.of());
        Experiment measuring = isSplit ? part(given, true) : choosing;
        scenario = isSplit ? Unknowns.atMeans(given, options.simulation().execution()) : choosing.scenario();
        end = measuring.end();

        SentinelPlans plans = new SentinelPlans(choosing.scenario(), options);
        candidates = plans.candidates();
        budget = amount.applyAsDouble(plans);
        Budget limit = plans.budget(budget);
        SentinelPlans.Chosen chosen = plans.choose(limit, outbreaks(choosing), runs);
        searchRuns = chosen.searchRuns();
        List<SentinelStrategy> strategies = List.copyOf(chosen.plans().keySet());
        List<List<int[]>> rows = List.copyOf(chosen.plans().values());
        AlarmTally asChosen = measure(choosing, rows);
        AlarmTally tally = isSplit ? measure(measuring, rows) : asChosen;
        before = tally.size();

        int[] rivals = IntStream.range(0, rows.size())
                .filter(row -> !strategies.get(row).isRandom()
                        && plans.allows(rows.get(row).get(0), limit))
                .toArray();
        choices = IntStream.range(0, rows.size())
                .mapToObj(place -> {
                    int row = strategies.get(place) == SentinelStrategy.OPTIMIZE
                            ? adopted(place, rivals, asChosen)
                            : place;
                    int[] plan = rows.get(row).get(0);
                    return new SentinelChoice(
                            strategies.get(place),
                            Arrays.stream(plan).mapToObj(network::name).toList(),
                            plans.cost(plan),
                            plans.allows(plan, limit),
                            tally,
                            isSplit ? asChosen : null,
                            row);
                })
                .sorted(Comparator.comparingDouble(SentinelChoice::loss))
                .toList();
        // The bound comes from other draws, and must not seem to forbid what was measured.
        leastLoss = Arrays.stream(rivals).mapToDouble(asChosen::loss).reduce(chosen.bound(), Math::min);
        notes = Stream.of(
                        measuring.assumptions(0).stream(),
                        choosing.assumptions(0).stream().filter(note -> note.level() == Note.Level.WARNING),
                        plans.notes().stream(),
                        absent(measuring.scenario(), choices).stream(),
                        FirstCaseRounding.note(scenario, measuring.setup(0).caseCount()).stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /**
     * Chooses so many sentinels. With costs, the budget is a sum of them, or a share of those of all nodes.
     *
     * @throws InputException if the scenario has no network, goes on from an outbreak under way, or can infect a node twice
     */
    public static Sentinels of(Scenario scenario, Count budget, SentinelOptions options) {
        return new Sentinels(scenario, plans -> plans.amount(budget), options);
    }

    /** Chooses sentinels for a sum of costs, which need not be whole. */
    public static Sentinels forCost(Scenario scenario, double budget, SentinelOptions options) {
        if (options.costAttribute().isEmpty()) {
            throw new InputException("a sum of costs needs the nodes' costs; name them with " + Setting.COST);
        }
        return new Sentinels(scenario, plans -> budget, options);
    }

    private static void check(Scenario scenario) {
        if (scenario.network().isEmpty()) {
            throw new InputException("sentinels are single nodes, and degree classes have none; give a network");
        }
        if (scenario.present() != null) {
            throw new InputException(
                    "sentinels wait for an outbreak that has not begun; in one under way, take the nodes that the fit says to test next");
        }
        if (new CompiledModel(scenario.model()).reinfects()) {
            throw new InputException("sentinels are chosen for a disease that infects nobody twice, and "
                    + Words.quote(scenario.model().name()) + " can; use " + Setting.MODEL.is("sir")
                    + " with the same rates, as few are infected twice before an early alarm");
        }
    }

    private static long usualRuns(Network network) {
        if (network.linkCount() > MOST_LINKS_FOR_MANY_RUNS) {
            return 100;
        }
        return network.linkCount() > MOST_LINKS_FOR_MOST_RUNS ? 1_000 : 10_000;
    }

    private Experiment part(Scenario given, boolean later) {
        return Experiment.ofPart(
                RecordPart.of(given, options.checkFrom().orElseThrow(), later), given, options.simulation());
    }

    /** Warns where the nodes that were chosen have left, as patients do, so that any choice at random looks better. */
    private static Optional<Note> absent(Scenario measured, List<SentinelChoice> choices) {
        Network network = measured.network().orElseThrow();
        TimelineStorage timeline = network.storage().timeline();
        Presence presence = timeline == null ? null : timeline.presence();
        if (timeline == null || presence == null) {
            return Optional.empty();
        }
        return choices.stream()
                .filter(choice -> choice.earlier().isPresent()
                        && !choice.strategy().isRandom()
                        && choice.strategy() != SentinelStrategy.PLAN)
                .min(Comparator.comparing(SentinelChoice::strategy))
                .filter(choice -> 2
                                * choice.nodes().stream()
                                        .filter(name ->
                                                presence.timePresent(network.node(name), 0, timeline.cycle()) == 0)
                                        .count()
                        > choice.nodes().size())
                .map(choice -> Note.warning(
                        "sentinels-absent",
                        "Most of the nodes that '" + Words.key(choice.strategy())
                                + "' chose have left by the later part of the record, so the check says little about the strategies. Choose among those who stay, such as staff, with "
                                + Setting.WITHIN + "; or watch the places, with " + Setting.TRANSFERS + "."));
    }

    private Outbreaks outbreaks(Experiment experiment) {
        return Outbreaks.fresh(() -> experiment.setup(0), experiment.end(), options.seed());
    }

    private AlarmTally measure(Experiment experiment, List<List<int[]>> rows) {
        return AlarmSampler.measure(
                outbreaks(experiment),
                rows,
                options.objective() == SentinelObjective.CHANCE,
                runs,
                options.simulation().execution());
    }

    /** Returns the search's row, or that of a rival which is clearly better, as the search chose on other draws and may have misjudged it. */
    private static int adopted(int searched, int[] rivals, AlarmTally tally) {
        return Arrays.stream(rivals)
                .boxed()
                .filter(rival -> tally.shortfall(searched, rival).value()
                        > Math.min(
                                tally.objective(searched).error(),
                                2 * tally.shortfall(searched, rival).error()))
                .min(Comparator.comparingDouble(tally::loss))
                .orElse(searched);
    }

    /** Returns the scenario, with the means of any values that are drawn. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns what the sentinels were chosen for, and how. */
    public SentinelOptions options() {
        return options;
    }

    /** Returns how many sentinels were allowed, or with costs their sum. */
    public double budget() {
        return budget;
    }

    /** Returns how many nodes there were to choose from. */
    public int candidates() {
        return candidates;
    }

    /** Returns on how many outbreaks the choices were measured. */
    public long runs() {
        return runs;
    }

    /** Returns how many others were drawn to choose by. */
    public long searchRuns() {
        return searchRuns;
    }

    /** Returns the time at which outbreaks were stopped; empty if they ended by themselves. */
    public OptionalDouble stopTime() {
        return Vectors.optional(end);
    }

    /** Returns the mean cases of a whole outbreak. */
    public Estimate before() {
        return before;
    }

    /** Returns the choice of each strategy, best first. */
    public List<SentinelChoice> choices() {
        return choices;
    }

    /** Returns the best choice that is allowed and not random, or else the first. */
    public SentinelChoice best() {
        return choices.stream()
                .filter(choice -> choice.isAllowed() && !choice.strategy().isRandom())
                .findFirst()
                .orElse(choices.get(0));
    }

    /**
     * Returns a value of the objective that no choice within the budget can beat on the search's outbreaks; empty without a search. On a split
     * record it holds for the earlier part only.
     */
    public OptionalDouble bound() {
        return Vectors.optional(options.objective() == SentinelObjective.CHANCE ? 1 - leastLoss : leastLoss);
    }

    @Override
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return best() + "; a whole outbreak has " + Words.number(before.value(), 4);
    }
}
