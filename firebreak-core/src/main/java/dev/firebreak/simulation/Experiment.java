package dev.firebreak.simulation;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.engine.InfectionLog;
import dev.firebreak.internal.engine.PairedStatistics;
import dev.firebreak.internal.engine.ParallelRuns;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A scenario made ready under each of some responses, or under none, with what its simulations share: their end, groups and major cut. */
final class Experiment {
    private final Scenario scenario;
    private final SimulationOptions options;
    private final List<Response> responses;
    private final SimulationSetup plain;
    private final List<SimulationSetup> setups;
    private final @Nullable HostGroups groups;
    private @Nullable MajorCut majorCut;

    Experiment(Scenario scenario, SimulationOptions options, List<Response> responses) {
        this.scenario = scenario;
        this.options = options;
        this.responses = responses;
        plain = options.plan(scenario);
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
    }

    Scenario scenario() {
        return scenario;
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
        return !Double.isNaN(options.until())
                ? options.until()
                : setups.stream()
                        .mapToDouble(SimulationSetup::horizon)
                        .filter(horizon -> !Double.isNaN(horizon))
                        .max()
                        .orElse(Double.NaN);
    }

    /** Returns the notes on how the runs of a setup are made, which do not depend on what came of them. */
    List<Note> assumptions(int index) {
        List<Note> notes = new ArrayList<>(Simulation.scenarioNotes(scenario, setup(index), responses));
        if (Double.isNaN(options.until()) && !Double.isNaN(end())) {
            notes.add(Note.remark(
                    "runs-stopped",
                    "This disease may go on for very long, so the runs stop at time " + Words.number(end()) + "; give "
                            + Setting.UNTIL + " to choose another."));
        }
        CompiledResponse response = setup(index).response();
        if (response != null) {
            notes.addAll(response.notes(end()));
        }
        return notes;
    }

    /** Returns the cut of the outbreak without a response, so that a major outbreak means the same under each. */
    synchronized MajorCut majorCut() {
        if (majorCut == null) {
            majorCut = MajorCut.of(plain, scenario.size(), options);
        }
        return majorCut;
    }

    /** Makes the runs, here or on a cluster. Only a course needs the major ones kept apart, and so the cut beforehand. */
    PairedStatistics run(long usualRuns) {
        double majorSize =
                options.points() > 0 ? majorCut().newCases() + (double) plain.caseCount() : Double.POSITIVE_INFINITY;
        Cluster cluster = options.execution().cluster();
        return cluster == null
                ? runHere(options.runsOr(usualRuns), majorSize)
                : ClusterRuns.tally(cluster, this, options.runsOr(usualRuns), majorSize);
    }

    PairedStatistics runHere(long runs, double majorSize) {
        Hosts hosts = plain.hosts();
        InfectionListener listener = options.listener();
        ObjLongConsumer<InfectionLog> relay = listener == null || hosts == null
                ? null
                : (infections, run) -> {
                    for (int index = 0; index < infections.size(); index++) {
                        listener.infected(
                                run,
                                infections.time(index),
                                infections.source(index) < 0 ? -1 : hosts.node(infections.source(index)),
                                hosts.node(infections.target(index)));
                    }
                };
        return new ParallelRuns(
                        setups,
                        new ParallelRuns.Wanted(
                                end(), options.points(), options.keepsNodeRisks(), groups, majorSize, relay),
                        options.seed())
                .run(options.firstRun(), runs, options.execution());
    }
}
