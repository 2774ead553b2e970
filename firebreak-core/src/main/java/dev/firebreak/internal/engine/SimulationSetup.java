package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.Descendants;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.Termination;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A scenario made ready to simulate: the engine that suits it, and how its first cases are drawn. All threads share it. */
public final class SimulationSetup {
    public static final Response NO_RESPONSE = Response.named("no response");

    /** Long enough for a disease well above its threshold to become endemic. */
    private static final int STAYS_TO_HORIZON = 30;

    private final CompiledModel rules;
    private final SojournTimes stays;
    private final boolean discrete;
    private final long size;
    private final long caseCount;
    private final @Nullable Hosts hosts;
    private final @Nullable ClassPopulation classes;
    private final @Nullable Playback playback;
    private final int[] candidates;
    private final Function<RunRecord, Engine> engines;
    private final EngineKind kind;
    private final Set<Feature> asked;
    private final @Nullable CompiledResponse response;

    /**
     * How to simulate.
     *
     * @param periods the stays that are not exponential at the model's rate, by compartment
     * @param annealed whether a network stands only for its degree classes
     * @param exactContacts whether a node makes just as many tries in a step as it has contacts
     * @param endOnly whether only the state after the outbreak is wanted
     * @param engines those that may be used, which only tests limit
     */
    public record Style(
            Map<String, Period> periods,
            boolean annealed,
            boolean meanSteps,
            boolean exactContacts,
            boolean endOnly,
            Set<EngineKind> engines) {
        /** Returns all that a scenario asks for when it is simulated this way. */
        Set<Feature> features(Scenario scenario) {
            Set<Feature> asked = Feature.of(scenario);
            if (annealed) {
                asked.remove(Feature.LINKS);
                asked.add(Feature.DEGREES_ONLY);
            }
            Feature.PERIODS.addIf(!periods.isEmpty(), asked);
            Feature.MEAN_STEPS.addIf(meanSteps, asked);
            Feature.EXACT_CONTACTS.addIf(exactContacts, asked);
            Feature.CLOCK.addIf(!endOnly, asked);
            return asked;
        }
    }

    /** Prepares a scenario, with its hosts if it has a network. */
    public SimulationSetup(Scenario scenario, @Nullable Hosts networkHosts, Style style) {
        rules = new CompiledModel(scenario.model());
        discrete = scenario.contacts().isPresent();
        boolean onClasses = networkHosts == null || style.annealed();
        if (discrete) {
            rules.checkProbabilities();
        }
        asked = style.features(scenario);
        response = null;
        kind = EngineKind.choose(style.engines(), asked, rules, networkHosts);
        stays = SojournTimes.of(scenario, rules, style.periods());
        size = networkHosts == null ? scenario.size() : networkHosts.size();
        hosts = onClasses ? null : networkHosts;
        classes = !onClasses
                ? null
                : networkHosts == null
                        ? ClassPopulation.of(scenario, scenario.mixing().orElse(Mixing.assortative(0)), true)
                        : ClassPopulation.of(networkHosts, scenario.firstCases(), scenario.mixing());
        playback = hosts == null || scenario.replay().isEmpty()
                ? null
                : new Playback(hosts, scenario.replay().get());
        candidates = hosts == null ? new int[0] : hosts.candidates(scenario.firstCases());
        caseCount = Math.min(
                classes == null ? candidates.length : (long) Vectors.sum(classes.candidates()),
                scenario.firstCases().count().wholeOf(scenario.size()));
        if (caseCount == 0) {
            throw new InputException("no node has the degree that the first cases need; choose another");
        }
        engines = engines(scenario, style);
    }

    private SimulationSetup(SimulationSetup plain, ThinningEngine.Shared shared, boolean onlyIsolates) {
        rules = plain.rules;
        stays = plain.stays;
        discrete = plain.discrete;
        size = plain.size;
        caseCount = plain.caseCount;
        hosts = plain.hosts;
        classes = plain.classes;
        playback = plain.playback;
        candidates = plain.candidates;
        asked = plain.asked;
        kind = EngineKind.THINNING;
        response = shared.response();
        engines = trace ->
                onlyIsolates ? new IsolationEngine(shared, stays, trace) : new ThinningEngine(shared, stays, trace);
    }

    /**
     * Returns this scenario under each of some responses, so that runs of one number are paired.
     *
     * @param hasEnd whether the user has said when runs end
     */
    public List<SimulationSetup> under(List<Response> responses, boolean hasEnd) {
        Set<Feature> all = EnumSet.copyOf(asked);
        all.add(Feature.RESPONSE);
        EngineKind.choose(Set.of(EngineKind.THINNING), all, rules, hosts);
        List<ThinningEngine.Shared> prepared =
                ThinningEngine.Shared.of(responses, rules, requireNonNull(hosts), playback, hasEnd);
        // Runs are paired only on one engine.
        boolean onlyIsolates = playback == null && prepared.stream().allMatch(IsolationEngine::suits);
        return prepared.stream()
                .map(shared -> new SimulationSetup(this, shared, onlyIsolates))
                .toList();
    }

    /** Returns the response, if there is one. */
    public @Nullable CompiledResponse response() {
        return response;
    }

    /** Prepares what the engines of all threads share. */
    private Function<RunRecord, Engine> engines(Scenario scenario, Style style) {
        if (hosts == null) {
            return trace -> new DegreeClassEngine(rules, requireNonNull(classes), style.meanSteps(), trace);
        }
        return switch (kind) {
            case FINAL_SIZE ->
                sharing(
                        new CumulativeLinks(hosts.outgoing()),
                        (links, trace) -> new FinalSizeEngine(rules, links, stays, trace));
            case SIR ->
                sharing(
                        new CumulativeLinks(hosts.outgoing()),
                        (links, trace) -> new SirEngine(rules, links, stays, trace));
            case SIS ->
                sharing(
                        new SisEngine.Shared(rules, new CumulativeLinks(hosts.outgoing()), hosts.isSymmetric()),
                        SisEngine::new);
            case GENERAL ->
                sharing(
                        new GeneralEngine.Shared(rules, stays, hosts.outgoing()),
                        (shared, trace) -> new GeneralEngine(shared, stays, trace));
            case REPLAY_SIR ->
                sharing(
                        ReplayedTransmissions.Shared.of(requireNonNull(playback), playback.contacts()),
                        (shared, trace) -> new ReplaySirEngine(rules, shared, stays, trace));
            case THINNING ->
                sharing(
                        ThinningEngine.Shared.of(List.of(NO_RESPONSE), rules, hosts, playback, true)
                                .get(0),
                        (shared, trace) -> new ThinningEngine(shared, stays, trace));
            case BIT_SIS ->
                sharing(
                        new BitSisEngine.Shared(hosts.meetings(Contacts.all()), hosts.isSymmetric()),
                        (shared, trace) -> new BitSisEngine(rules, shared, scenario.reinfection(), trace));
            case DISCRETE_TIME ->
                sharing(
                        samplers(hosts, scenario.contacts().orElseThrow(), style.exactContacts()),
                        (samplers, trace) ->
                                new DiscreteTimeEngine(rules, stays, samplers.get(), scenario.reinfection(), trace));
            case DEGREE_CLASS -> throw new IllegalStateException("degree classes have no hosts");
        };
    }

    private static <T> Function<RunRecord, Engine> sharing(T shared, BiFunction<T, RunRecord, Engine> engine) {
        return trace -> engine.apply(shared, trace);
    }

    private static Supplier<ContactSampler> samplers(Hosts among, Contacts contacts, boolean exact) {
        if (exact) {
            return ExactContactSampler.of(among, contacts);
        }
        ContactSampler independent = new IndependentContactSampler(among.meetings(contacts));
        return () -> independent;
    }

    EngineKind kind() {
        return kind;
    }

    Engine engine(RunRecord trace) {
        return engines.apply(trace);
    }

    public CompiledModel rules() {
        return rules;
    }

    boolean isDiscrete() {
        return discrete;
    }

    /** Returns the number of nodes that are not immune. */
    public long size() {
        return size;
    }

    /** Returns the hosts, if single nodes are simulated. */
    public @Nullable Hosts hosts() {
        return hosts;
    }

    int hostCount() {
        return hosts == null ? 0 : hosts.size();
    }

    public long caseCount() {
        return caseCount;
    }

    /** Returns whether runs have no clock, and so no duration. */
    public boolean isTimeless() {
        return kind == EngineKind.FINAL_SIZE;
    }

    public List<Note> notes() {
        return classes != null
                ? classes.notes()
                : playback == null
                        ? List.of()
                        : playback.notes(IntStream.range(0, rules.count())
                                .filter(rules::isInfectious)
                                .mapToDouble(stays::mean)
                                .sum());
    }

    /** Returns the replay, if contacts are played in their order. */
    public @Nullable Playback playback() {
        return playback;
    }

    /** Returns the longest mean stay, or failing that the time in which a contact acts. */
    double slowTime() {
        return stays.means().max().orElseGet(this::contactTime);
    }

    /** Returns the mean stay in the compartment of the first cases, or the slow time if they never leave it by themselves. */
    double caseTime() {
        return Math.min(stays.mean(rules.start()), slowTime());
    }

    /** Returns the mean number of links that a case looks along, which is 0 on degree classes. */
    double meanLinks() {
        return hosts == null ? 0 : (double) hosts.incoming().entries() / hosts.size();
    }

    /** Returns about how many events it costs to start a run. */
    long startCost() {
        return stays.exitRate(0) > 0 ? size : classes == null ? 1 : classes.count();
    }

    double fastTime() {
        return Math.min(stays.means().min().orElse(Double.POSITIVE_INFINITY), contactTime());
    }

    private double contactTime() {
        double rate = rules.beta() * (hosts == null ? 1 : hosts.meanStrength());
        // However large the doses, a replayed outbreak must wait for its contacts.
        return Math.max(
                rate > 0 ? 1 / rate : 1,
                playback == null
                        ? 0
                        : playback.cycle() / (1 + playback.contacts().size()));
    }

    /** Returns an end for runs that may never end by themselves, or NaN if they do. */
    public double horizon() {
        double moveDelay = response == null ? Double.NaN : response.cycleDelay();
        boolean movesCycle = !Double.isNaN(moveDelay);
        if (!movesCycle && playback != null && !playback.repeats() && !rules.cyclesWithoutContact()) {
            return Double.NaN;
        }
        double horizon = Math.max(
                Double.parseDouble(
                        Words.number(STAYS_TO_HORIZON * Math.max(slowTime(), movesCycle ? moveDelay : 0), 2)),
                playback == null ? 0 : playback.cycle());
        return !movesCycle && Termination.endsByItself(rules)
                ? Double.NaN
                : discrete ? Math.min(1_000_000, Math.max(100, Math.ceil(horizon))) : horizon;
    }

    /** Draws the first cases, in time that depends on their number alone. */
    long[] firstCases(RandomStream dice) {
        return firstCases(caseCount, dice);
    }

    /** Draws some number of the nodes that may be first cases. */
    long[] firstCases(long count, RandomStream dice) {
        if (classes != null) {
            return drawFromClasses(classes.candidates(), count, dice);
        }
        // Floyd's algorithm.
        IntOpenHashSet chosen = new IntOpenHashSet((int) count);
        long[] cases = new long[(int) count];
        for (int index = 0; index < cases.length; index++) {
            int last = candidates.length - cases.length + index;
            int pick = dice.below(last + 1);
            pick = chosen.contains(pick) ? last : pick;
            chosen.add(pick);
            cases[index] = Engine.entry(candidates[pick], rules.start());
        }
        return cases;
    }

    private long[] drawFromClasses(double[] available, long wanted, RandomStream dice) {
        SumTree left = new SumTree(available.length);
        IntStream.range(0, available.length).forEach(group -> left.set(group, available[group]));
        long[] drawn = new long[available.length];
        for (long count = 0; count < wanted; count++) {
            int group = left.draw(dice.uniform());
            left.set(group, available[group] - (double) ++drawn[group]);
        }
        return onClasses(group -> drawn[group], available.length);
    }

    /** Returns the hosts that can ever be infected, which is none on degree classes. */
    public int[] withinReach() {
        return hosts == null || candidates.length == hosts.size() || rules.hasSpontaneousCases()
                ? IntStream.range(0, hostCount()).toArray()
                : Descendants.of(hosts.outgoing(), candidates).stream().toArray();
    }

    /** Returns whether infection can never come back to a node that it has left, as on a tree of one-way links. */
    public boolean hasNoWayBack() {
        if (hosts == null || rules.hasSpontaneousCases()) {
            return false;
        }
        NodePartition parts = Components.strong(hosts.outgoing(), hosts.incoming());
        return Arrays.stream(withinReach()).allMatch(host -> parts.size(parts.label(host)) == 1);
    }

    /** Returns a configuration in which everyone within reach is infected; in discrete time half, as all might recover in the first step. */
    long[] manyCases(int[] withinReach, RandomStream dice) {
        return classes == null
                ? Arrays.stream(withinReach)
                        .filter(host -> !discrete || dice.below(2) == 0)
                        .mapToLong(host -> Engine.entry(host, rules.start()))
                        .toArray()
                : onClasses(group -> (long) requireNonNull(classes).sizes()[group], classes.count());
    }

    /** Returns a configuration with one node, drawn from all within reach, made a case. */
    long[] withCase(long[] configuration, int[] withinReach, RandomStream dice) {
        if (classes == null) {
            int host = withinReach[dice.below(withinReach.length)];
            return LongStream.concat(
                            Arrays.stream(configuration).filter(entry -> Engine.host(entry) != host),
                            LongStream.of(Engine.entry(host, rules.start())))
                    .toArray();
        }
        long[] added = drawFromClasses(classes.sizes(), 1, dice);
        int group = Engine.host(added[0]);
        long[] others = configuration.clone();
        // The node leaves its compartment, which needs no entry if that is the first.
        long place = (long) (dice.uniform() * classes.sizes()[group]);
        for (int index = 0; index < others.length && place >= 0; index += 2) {
            place -= Engine.host(others[index]) == group ? others[index + 1] : 0;
            others[index + 1] -= place < 0 ? 1 : 0;
        }
        return LongStream.concat(Arrays.stream(others), Arrays.stream(added)).toArray();
    }

    private long[] onClasses(IntToLongFunction count, int groups) {
        return IntStream.range(0, groups)
                .filter(group -> count.applyAsLong(group) > 0)
                .boxed()
                .flatMapToLong(group -> LongStream.of(Engine.entry(group, rules.start()), count.applyAsLong(group)))
                .toArray();
    }
}
