package dev.firebreak.measure;

import dev.firebreak.Annotated;
import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.dynamics.ReplayEquations;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Model;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How vulnerable a network is when its contacts come in their order, over and over: the threshold by the infection propagator
 * (Valdano, Ferreri, Poletto and Colizza 2015), and the timed viral conductance. Unlike their static twins they depend on the
 * recovery rate δ, and tend to them as δ times the cycle goes to 0.
 */
public final class TimedAssessment implements Annotated {
    private final Network network;
    private final Replay replay;
    private final double delta;
    private final double criticalBeta;
    private final Estimate viralConductance;
    private final SortedMap<Double, Double> prevalences = new TreeMap<>();
    private final List<Note> notes;

    private TimedAssessment(Network network, Replay replay, double delta, Execution execution) {
        this.network = network;
        this.replay = replay;
        this.delta = delta;
        if (!(delta > 0 && Double.isFinite(delta))) {
            throw new InputException(Setting.DELTA + " must be above 0, not " + Words.number(delta));
        }
        if (TimelineStorage.playable(network.storage().timeline()).isPlayedOnce()) {
            throw new InputException(
                    "a timed threshold needs contacts that repeat in a cycle, and stays are played once; leave "
                            + Setting.REPLAY + " out to assess the time shared, or use " + Work.SIMULATE + " with "
                            + Setting.REPLAY);
        }
        if (!replay.equals(replay.forLongRun())) {
            throw new InputException("the timed measures are those of a record that repeats for ever; leave "
                    + Setting.NO_REPEAT + " and " + Setting.START + " out");
        }
        Model model = Model.sis(1, delta);
        Hosts hosts = new Hosts(network, List.of(), NodePartition.identity(network.nodeCount()), Workers.of(execution));
        ReplayEquations equations = new ReplayEquations(hosts, replay, new double[hosts.size()], execution)
                .noting(new CompiledModel(model));
        execution.progress().report("Finding the timed threshold", Double.NaN);
        criticalBeta = equations.criticalBeta(model);
        AdaptiveQuadrature.Value area = criticalBeta > 0
                ? equations.viralConductance(delta, criticalBeta, prevalences)
                : new AdaptiveQuadrature.Value(0, 0);
        viralConductance = new Estimate(area.value(), area.error());
        notes = List.copyOf(equations.notes());
    }

    /** Assesses a network that has a {@link Timeline}, with its own cycle, for diseases with some recovery rate. */
    public static TimedAssessment of(Network network, double delta) {
        return of(network, Replay.repeated(), delta, Execution.defaults());
    }

    /**
     * Assesses it with a cycle of your choice. That takes a few hundred passes over the record.
     *
     * @throws InputException if the replay does not repeat, or has a start
     */
    public static TimedAssessment of(Network network, Replay replay, double delta, Execution execution) {
        return new TimedAssessment(network, replay, delta, execution);
    }

    /** Returns what was assessed. */
    public Network network() {
        return network;
    }

    /** Returns how its contacts were played. */
    public Replay replay() {
        return replay;
    }

    /** Returns the recovery rate. */
    public double delta() {
        return delta;
    }

    /** Returns the β above which SIS and SIR take hold, good to 1e-6; empty if not even certain infection at every contact lets them. */
    public OptionalDouble criticalBeta() {
        return Vectors.optional(criticalBeta);
    }

    /** Returns the chance that a record of amount 1 infects at that β. */
    public OptionalDouble criticalChance() {
        return Vectors.optional(replay.chance(network, criticalBeta));
    }

    /** Returns the area under the SIS prevalence, averaged over a cycle, against s = δ/β. It is good to 1e-3, and 0 without a threshold. */
    public Estimate viralConductance() {
        return viralConductance;
    }

    /** Returns that prevalence by s, at the points that the area needed. */
    public SortedMap<Double, Double> prevalences() {
        return Collections.unmodifiableSortedMap(prevalences);
    }

    /** Returns what was assumed. */
    @Override
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return "timed VC " + Words.number(viralConductance.value(), 4) + ", critical beta "
                + Words.number(criticalBeta(), 4);
    }
}
