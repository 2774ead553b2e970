package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.ode.StiffSystem;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;

/**
 * An outbreak under one method's equations. Its totals are the share of hosts in each compartment, and last the
 * cumulative number of cases for each host.
 */
public interface OutbreakDynamics {
    /** Chances down to this are followed relatively. A lower one would cost more steps wherever a front travels. */
    double LEAST_TRACE = 1e-50;
    /** Returns the present chance that a host is in a compartment. */
    double probability(int host, int compartment);

    double[] startTotals();

    /** Returns a unit's chance of being infected, or of having been, to the relative accuracy that it has however small it is. */
    double trace(int unit);

    /** Returns the least {@link #trace} that is followed at present. */
    default double leastTrace() {
        return LEAST_TRACE;
    }

    /** Equations in continuous time. */
    interface Continuous extends OutbreakDynamics, StiffSystem {
        @Override
        double[] startTotals();
    }

    /** Equations in discrete time. */
    interface Discrete extends OutbreakDynamics {
        /** Takes a step, and returns the totals after it. */
        double[] step();
    }

    /** Returns the totals when a share of the hosts are first cases. */
    static double[] startTotals(CompiledModel disease, double infected) {
        double[] totals = new double[disease.count() + 1];
        totals[0] = 1 - infected;
        totals[disease.start()] = infected;
        totals[disease.count()] = infected;
        return totals;
    }

    /** Returns each compartment's probabilities when each unit has this chance of being a first case. */
    static double[][] startState(CompiledModel disease, double[] seeds) {
        double[][] state = new double[disease.count()][seeds.length];
        Arrays.setAll(state[0], unit -> 1 - seeds[unit]);
        state[disease.start()] = seeds.clone();
        return state;
    }

    /**
     * Returns an error as a share of the chance of infection that it belongs to. A trace that has come over a weak link or a long path can
     * ignite a whole community, and its relative error is then the error of that wave's timing.
     */
    static double relative(double error, double chance, double change, double least) {
        return Math.abs(error) / (chance + Math.abs(change) + least);
    }

    static void clamp(double[] probabilities, int from, int to) {
        for (int index = from; index < to; index++) {
            probabilities[index] = Math.max(0, Math.min(1, probabilities[index]));
        }
    }
}
