package dev.firebreak.simulation;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.EngineKind;
import dev.firebreak.internal.engine.ImportedCases;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.runs.OutbreakSampler;
import dev.firebreak.internal.runs.PairedStatistics;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.ReportingTimes;
import dev.firebreak.internal.scenario.Seeding;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.unknown.Unknowns;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario made ready under each of some responses, or under none, with what its simulations share: their end and their groups. */
final class Experiment implements Serializable {
    /** About how many infections come back from one slot of a cluster at a time, when a listener wants them. */
    private static final long EVENTS_PER_SLOT = 500_000;

    /** Pilot runs infect about so many nodes. Runs that can infect fewer in all do not wait for them. */
    private static final long PILOT_COST = 400_000;

    /** Every try costs time, also at a node that is no longer susceptible. */
    private static final double MOST_TRIES_FROM_OUTSIDE = 1_000;

    private final Scenario given;
    private final Scenario whole;

    /** The scenario that the values are drawn for, if this one has only a part of its record. */
    private final @Nullable Scenario valued;

    private final @Nullable Unknowns unknowns;
    private final SimulationOptions options;
    private final List<Response> responses;
    private final SimulationSetup plain;
    private final List<SimulationSetup> setups;
    private final @Nullable HostGroups groups;
    private final double end;

    /**
     * Some runs.
     *
     * @param cut that of the outbreak without a response, so that a major outbreak means the same under each
     * @param byCut the same tallies, with the course of the major runs kept apart
     */
    record Runs(PairedStatistics tallies, Supplier<MajorCut> cut, Supplier<PairedStatistics> byCut) {
        Runs plus(Runs later) {
            PairedStatistics all = byCut.get().plus(later.byCut.get());
            return new Runs(all, cut, () -> all);
        }
    }

    /** What travels to a cluster, whose machines make it ready again. */
    private record Sent(
            Scenario scenario, @Nullable Scenario valued, SimulationOptions options, List<Response> responses)
            implements Serializable {
        private Object readResolve() {
            return new Experiment(
                    scenario, valued, PreparedNetwork.of(scenario, options.execution()), options, responses);
        }
    }

    Experiment(Scenario scenario, SimulationOptions options, List<Response> responses) {
        this(scenario, PreparedNetwork.of(scenario, options.execution()), options, responses);
    }

    Experiment(
            Scenario scenario, @Nullable PreparedNetwork network, SimulationOptions options, List<Response> responses) {
        this(scenario, null, network, options, responses);
    }

    /** Prepares a part of a scenario's record. A range of R0 stands for the same rates as on the whole. */
    static Experiment ofPart(Scenario part, Scenario all, SimulationOptions options) {
        return new Experiment(part, all, PreparedNetwork.of(part, options.execution()), options, List.of());
    }

    private Experiment(
            Scenario scenario,
            @Nullable Scenario valued,
            @Nullable PreparedNetwork network,
            SimulationOptions options,
            List<Response> responses) {
        this.valued = valued;
        unknowns = Unknowns.of(options.complete(valued == null ? scenario : valued), options.execution());
        given = unknowns == null ? scenario : unknowns.atMeans(scenario);
        whole = options.complete(given);
        checkOutside(whole, options.until());
        this.options = options;
        this.responses = responses;
        plain = new SimulationSetup(whole, network, options.features(), EnumSet.allOf(EngineKind.class), unknowns);
        setups = responses.isEmpty() ? List.of(plain) : plain.under(responses, !Double.isNaN(options.until()));
        Hosts hosts = plain.hosts();
        if (hosts == null
                && (options.keepsNodeRisks()
                        || options.listener() != null
                        || options.groupAttribute().isPresent())) {
            throw new InputException("degree classes have no single nodes to report on; simulate a network without "
                    + Setting.ANNEALED + ", or leave "
                    + (options.groupAttribute().isPresent()
                            ? Setting.GROUP_BY
                            : Setting.NODES_CSV + " and " + Setting.EVENTS_CSV)
                    + " out");
        }
        groups = hosts == null
                ? null
                : options.groupAttribute()
                        .map(attribute -> new HostGroups(hosts, attribute))
                        .orElse(null);
        end = !Double.isNaN(options.until())
                ? options.until()
                : setups.stream()
                        .mapToDouble(SimulationSetup::horizon)
                        .filter(horizon -> !Double.isNaN(horizon))
                        .max()
                        .orElse(Double.NaN);
    }

    private static void checkOutside(Scenario scenario, double until) {
        if (scenario.outside() > 0 && Double.isNaN(until)) {
            throw new InputException("with " + Setting.OUTSIDE
                    + " new cases can always come, so runs have no natural end; give " + Setting.UNTIL);
        }
        if (scenario.outside() * until > MOST_TRIES_FROM_OUTSIDE) {
            throw new InputException(Setting.OUTSIDE + " is a rate for each node, and at "
                    + Words.number(scenario.outside()) + " each would be infected "
                    + Words.number(scenario.outside() * until, 2) + " times over; lower it, or " + Setting.UNTIL);
        }
    }

    /** The caller's listener stays here. One that does nothing marks that there is one. */
    private Object writeReplace() {
        return new Sent(
                given,
                valued,
                options.listener() == null
                        ? options
                        : options.withListener((InfectionListener & Serializable) (run, time, source, target) -> {}),
                responses);
    }

    /** Returns the scenario as the caller gave it, with the means of any values that are drawn. */
    Scenario scenario() {
        return given;
    }

    /** Returns it with all its periods. */
    Scenario wholeScenario() {
        return whole;
    }

    SimulationOptions options() {
        return options;
    }

    List<Response> responses() {
        return responses;
    }

    SimulationSetup setup(int index) {
        return setups.get(index);
    }

    @Nullable
    HostGroups groups() {
        return groups;
    }

    /** Returns the time at which runs are stopped, or NaN if they end by themselves. */
    double end() {
        return end;
    }

    /** Returns the notes that hold for any way of simulating the scenario. */
    List<Note> scenarioNotes() {
        Present present = whole.present();
        return Stream.of(
                        present == null ? Stream.<Note>empty() : present.notes().stream(),
                        ReportingTimes.notes(whole).stream(),
                        plain.notes().stream()
                                .filter(note -> !note.code().equals(Playback.UNKNOWN_FUTURE) || outlastsRecord()),
                        Seeding.warning(whole.model(), responses).stream())
                .flatMap(notes -> notes)
                .toList();
    }

    /** Returns the notes on how the runs of a setup are made, which do not depend on what came of them. */
    List<Note> assumptions(int index) {
        List<Note> notes = new ArrayList<>(scenarioNotes());
        if (Double.isNaN(options.until()) && !Double.isNaN(end)) {
            notes.add(Note.remark(
                    "runs-stopped",
                    "This disease may go on for very long, so the runs stop at time " + Words.number(end) + "; give "
                            + Setting.UNTIL + " to choose another."));
        }
        ImportedCases imports = plain.imports();
        if (imports != null) {
            notes.add(importsNote(imports.mean(end)));
        }
        if (whole.outside() > 0) {
            notes.add(
                    Note.remark(
                            "outside-cases",
                            "The outside alone would infect about "
                                    + Words.number(plain.broughtIn(end) - (imports == null ? 0 : imports.mean(end)), 3)
                                    + " nodes in a run. One that counts as major has more cases than those explain, and they may be many small outbreaks."));
        }
        CompiledResponse response = setup(index).response();
        if (response != null) {
            notes.addAll(response.notes(end));
        }
        return notes;
    }

    private Note importsNote(double mean) {
        if (mean == 0) {
            return Note.warning(
                    "nobody-imported",
                    "No case is imported, as no node arrives for the first time during the runs; give an earlier "
                            + Setting.START + ", or a later " + Setting.UNTIL + ".");
        }
        boolean isRandom = whole.replay().orElseThrow().start().isEmpty();
        return Note.remark(
                "imported-cases",
                (isRandom ? "Up to " : "About ") + Words.number(mean, 3)
                        + " of a run's cases are imported, on average. A run that counts as major has "
                        + "more cases than those explain, and they may be many small outbreaks.");
    }

    /** Finds the cut from at most so many pilot runs. */
    MajorCut majorCut(long pilotRuns) {
        return MajorCut.of(plain, whole.size(), options, pilotRuns);
    }

    Runs run(long usualRuns) {
        return run(usualRuns, MajorCut.FULL_PILOT);
    }

    /**
     * Makes the runs. The pilot runs are made once, when the cut is first needed. A course needs it beforehand, to keep the major runs
     * apart, but a few small runs cost less than the pilot, and are made again if anybody asks for that.
     */
    Runs run(long usualRuns, long pilotRuns) {
        long count = options.runsOr(usualRuns);
        Supplier<MajorCut> cut = new Lazy<>(() -> majorCut(pilotRuns));
        DoubleSupplier majorSize = () -> cut.get().newCases() + (double) plain.caseCount();
        // The sizes of an outbreak under way do not tell its major runs, as its past cases vary.
        boolean hasCourse = options.points() > 0 || plain.present() != null;
        boolean waits = plain.present() == null
                && count < MajorCut.FEW_RUNS
                && count * plain.size() < PILOT_COST
                && !plain.disease().hasCycle();
        PairedStatistics tallies = tally(
                count, hasCourse && !waits ? majorSize.getAsDouble() : Double.POSITIVE_INFINITY, options.listener());
        return new Runs(
                tallies,
                cut,
                hasCourse && waits ? new Lazy<>(() -> tally(count, majorSize.getAsDouble(), null)) : () -> tallies);
    }

    /** Makes the same runs again, to keep their course on another grid. */
    Runs again(Runs made, long count, TimeGrid grid) {
        double majorSize = made.cut().get().newCases() + (double) plain.caseCount();
        Sampler.Source<PairedStatistics> sampler = () -> new OutbreakSampler(
                setups,
                new OutbreakSampler.Wanted(end, grid.points(), false, groups, majorSize, false),
                options.seed(),
                grid);
        PairedStatistics tallies =
                new MonteCarlo(options.execution(), "Drawing the course").tally(sampler, options.firstRun(), count);
        return new Runs(tallies, made.cut(), () -> tallies);
    }

    private PairedStatistics tally(long count, double majorSize, @Nullable InfectionListener listener) {
        long first = options.firstRun();
        boolean isHeard = listener != null;
        Sampler.Source<PairedStatistics> sampler = () -> new OutbreakSampler(
                setups,
                new OutbreakSampler.Wanted(end, options.points(), options.keepsNodeRisks(), groups, majorSize, isHeard),
                options.seed());
        MonteCarlo draws = new MonteCarlo(options.execution(), "Simulating");
        return listener == null
                ? draws.tally(sampler, first, count)
                : draws.tallyInWaves(
                        sampler,
                        first,
                        count,
                        Math.max(1, EVENTS_PER_SLOT / whole.size()),
                        wave -> tell(listener, wave));
    }

    private void tell(InfectionListener listener, List<PairedStatistics> wave) {
        Hosts hosts = requireNonNull(plain.hosts());
        PairedStatistics.takeInfections(wave).forEach((run, log) -> {
            for (int index = 0; index < log.size(); index++) {
                int source = log.source(index);
                listener.infected(
                        run, log.time(index), source < 0 ? -1 : hosts.node(source), hosts.node(log.target(index)));
            }
        });
    }

    private boolean outlastsRecord() {
        Playback playback = requireNonNull(plain.playback());
        return !(playback.start() + options.until() <= playback.recordEnd());
    }
}
