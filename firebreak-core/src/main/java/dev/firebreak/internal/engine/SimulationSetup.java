package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.response.PreparedResponse;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.PresenceNotes;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario made ready to simulate at its rates, with the engine that suits it. All threads share it. */
public final class SimulationSetup {
    public static final Response NO_RESPONSE = Response.named("no response");

    private final Scenario scenario;
    private final Set<Feature> asked;
    private final CompiledModel disease;
    private final SojournTimes stays;
    private final long size;
    private final @Nullable PreparedNetwork network;
    private final @Nullable ClassPopulation classes;
    private final StartingStates starts;
    private final @Nullable ImportedCases imports;
    private final TimeScales times;
    private final EngineKind kind;
    private final @Nullable CompiledResponse response;
    private final RunValues values;
    private final RunValues.@Nullable Source unknowns;
    private final BiFunction<RunValues, RunRecord, Engine> engines;

    /**
     * Prepares a scenario, on its network if it has one.
     *
     * @param wanted what is asked beyond the scenario. {@link Feature#DEGREES_ONLY} lets a network stand for its degree classes
     * @param among the engines that may be used, which only tests limit
     */
    public SimulationSetup(
            Scenario scenario, @Nullable PreparedNetwork prepared, Set<Feature> wanted, Set<EngineKind> among) {
        this(scenario, prepared, wanted, among, null);
    }

    /** The same where each run draws its own values. The scenario then has their means. */
    public SimulationSetup(
            Scenario scenario,
            @Nullable PreparedNetwork prepared,
            Set<Feature> wanted,
            Set<EngineKind> among,
            RunValues.@Nullable Source unknowns) {
        this.unknowns = unknowns;
        this.scenario = scenario;
        asked = Feature.of(scenario, wanted);
        values = RunValues.of(scenario, null, new int[0]);
        disease = values.disease();
        boolean discrete = scenario.contacts().isPresent();
        imports = ImportedCases.of(scenario, prepared == null ? null : prepared.playback());
        kind = EngineKind.choose(among, asked, disease, prepared, List.of());
        stays = values.stays();
        size = prepared == null ? scenario.size() : prepared.hosts().size();
        network = kind == EngineKind.DEGREE_CLASS ? null : prepared;
        classes = network == null ? classes(scenario, prepared) : null;
        times = new TimeScales(disease, stays, discrete, network);
        starts = network != null
                ? new StartsOnHosts(scenario, disease, network)
                : new StartsOnClasses(scenario, disease, requireNonNull(classes));
        if (starts.caseCount() == 0 && imports == null && scenario.outside() == 0 && scenario.present() == null) {
            throw new InputException("no node has the degree that the first cases need; choose another");
        }
        response = null;
        engines = network != null
                ? engines(network)
                : (own, outcome) -> new DegreeClassEngine(
                        own.disease(), requireNonNull(classes), asked.contains(Feature.MEAN_STEPS), outcome);
    }

    private SimulationSetup(SimulationSetup plain, EngineKind kind, PreparedResponse prepared) {
        scenario = plain.scenario;
        values = plain.values;
        unknowns = plain.unknowns;
        asked = plain.asked;
        disease = plain.disease;
        stays = plain.stays;
        size = plain.size;
        network = plain.network;
        classes = plain.classes;
        starts = plain.starts;
        imports = plain.imports;
        times = plain.times;
        this.kind = kind;
        response = prepared.response();
        engines = responding(prepared);
    }

    private static ClassPopulation classes(Scenario scenario, @Nullable PreparedNetwork prepared) {
        return prepared == null
                ? ClassPopulation.of(scenario, scenario.mixing().orElse(Mixing.assortative(0)), true)
                : ClassPopulation.of(prepared.hosts(), scenario.firstCases(), scenario.mixing());
    }

    /**
     * Returns this scenario under each of some responses. All get one kind of engine, so that runs of one number are paired.
     *
     * @param hasEnd whether the user has said when runs end
     */
    public List<SimulationSetup> under(List<Response> responses, boolean hasEnd) {
        Set<Feature> all = EnumSet.copyOf(asked);
        all.add(Feature.RESPONSE);
        EngineKind chosen = EngineKind.choose(EnumSet.allOf(EngineKind.class), all, disease, network, responses);
        return PreparedResponse.of(responses, disease, requireNonNull(network), hasEnd).stream()
                .map(prepared -> new SimulationSetup(this, chosen, prepared))
                .toList();
    }

    private BiFunction<RunValues, RunRecord, Engine> engines(PreparedNetwork on) {
        return switch (kind) {
            case FINAL_SIZE -> (own, outcome) -> new FinalSizeEngine(disease, on.links(), stays, outcome);
            case SIR -> (own, outcome) -> new SirEngine(disease, on.links(), stays, outcome);
            case SIS -> sharing(() -> new SisEngine.Shared(disease, on), SisEngine::new);
            case GENERAL ->
                sharing(
                        () -> new GeneralEngine.Shared(disease, stays, on),
                        (shared, outcome) -> new GeneralEngine(shared, stays, outcome));
            case REPLAY_SIR -> (own, outcome) -> new ReplaySirEngine(disease, on.replayed(), stays, imports, outcome);
            case ISOLATION, THINNING ->
                responding(PreparedResponse.of(List.of(NO_RESPONSE), disease, on, true)
                        .get(0));
            case BIT_SIS -> (own, outcome) -> new BitSisEngine(own.disease(), on, scenario.reinfection(), outcome);
            case DISCRETE_TIME ->
                (own, outcome) -> new DiscreteTimeEngine(
                        own.disease(),
                        own.stays(),
                        on.meetings(scenario.contacts().orElseThrow(), asked.contains(Feature.EXACT_CONTACTS))
                                .get(),
                        scenario.reinfection(),
                        outcome);
            case DEGREE_CLASS -> throw new IllegalStateException("degree classes have no network");
        };
    }

    private BiFunction<RunValues, RunRecord, Engine> responding(PreparedResponse prepared) {
        return (own, outcome) -> kind == EngineKind.ISOLATION
                ? new IsolationEngine(prepared, stays, outcome)
                : new ThinningEngine(prepared, own, imports, outcome);
    }

    /** Lets the engines of all threads share what depends on the rates. */
    private static <T> BiFunction<RunValues, RunRecord, Engine> sharing(
            Supplier<T> preparation, BiFunction<T, RunRecord, Engine> engine) {
        Lazy<T> shared = new Lazy<>(preparation);
        return (own, outcome) -> engine.apply(shared.get(), outcome);
    }

    EngineKind kind() {
        return kind;
    }

    /** Returns an engine for one thread, which reports to a record. */
    public Engine engine(RunRecord outcome) {
        return engines.apply(values, outcome);
    }

    /** Returns an engine for a run's own values: the one given if it can take them, and otherwise a new one. */
    public Engine engine(RunRecord outcome, Engine used, RunValues own) {
        return unknowns == null || used.takes(own) ? used : engines.apply(own, outcome);
    }

    /** Starts a run: from first cases, or from its own draw of an outbreak under way. */
    public void start(Engine engine, RunValues own, RandomStream dice) {
        Present.Draw draw = own.state();
        if (draw == null) {
            starts.start(engine, caseCount(), dice);
        } else {
            engine.resume(OutbreakState.of(requireNonNull(present()), draw, requireNonNull(hosts())), dice);
        }
    }

    /** Returns where an outbreak under way stands, if runs go on from one. */
    public @Nullable Present present() {
        return scenario.present();
    }

    /** Returns the values of a run. */
    public RunValues values(long seed, long run) {
        return unknowns == null ? values : unknowns.draw(seed, run);
    }

    /** Returns what draws them, if they differ between runs or layers. */
    public RunValues.@Nullable Source unknowns() {
        return unknowns;
    }

    /** Returns about how many cases come from outside or by import in runs of some length, or at most. */
    public double broughtIn(double length) {
        Playback playback = playback();
        Attendance attendance = playback == null ? null : playback.attendance();
        double outside = scenario.outside();
        double start = playback == null || Double.isNaN(playback.start()) ? 0 : playback.start();
        return (imports == null ? 0 : imports.mean(length))
                + (outside == 0
                        ? 0
                        : IntStream.range(0, hostCount())
                                .mapToDouble(host -> -Math.expm1(-outside
                                        * (attendance == null
                                                ? length
                                                : attendance.timePresent(host, start, start + length))))
                                .sum());
    }

    /** Returns a record that keeps no times of infection, and not who infected whom. */
    public RunRecord newRecord(TimeGrid grid) {
        return new RunRecord(disease, grid, hostCount(), false, false);
    }

    public CompiledModel disease() {
        return disease;
    }

    public StartingStates starts() {
        return starts;
    }

    /** Returns the cases that arrive, if any do. */
    public @Nullable ImportedCases imports() {
        return imports;
    }

    public long caseCount() {
        return starts.caseCount();
    }

    public TimeScales times() {
        return times;
    }

    /** Returns the response, if there is one. */
    public @Nullable CompiledResponse response() {
        return response;
    }

    /** Returns the number of nodes that are not immune. */
    public long size() {
        return size;
    }

    /** Returns the network, if single nodes are simulated. */
    public @Nullable PreparedNetwork network() {
        return network;
    }

    /** Returns its hosts. */
    public @Nullable Hosts hosts() {
        return network == null ? null : network.hosts();
    }

    public int hostCount() {
        return network == null ? 0 : network.hosts().size();
    }

    /** Returns the replay, if contacts are played in their order. */
    public @Nullable Playback playback() {
        return network == null ? null : network.playback();
    }

    /** Returns whether runs have no clock, and so no duration. */
    public boolean isTimeless() {
        return kind == EngineKind.FINAL_SIZE;
    }

    /** Returns an end for runs that may never end by themselves, or NaN if they do. */
    public double horizon() {
        return times.horizon(response);
    }

    /** Returns about how many events it costs to start a run. */
    public long startCost() {
        if (stays.exitRate(0) > 0) {
            return size;
        }
        return classes == null ? 1 : classes.count();
    }

    public List<Note> notes() {
        Playback playback = playback();
        if (playback != null) {
            return Notes.joined(
                    playback.notes(IntStream.range(0, disease.count())
                            .filter(disease::isInfectious)
                            .mapToDouble(stays::mean)
                            .sum()),
                    PresenceNotes.of(scenario));
        }
        return classes == null ? List.of() : classes.notes();
    }
}
