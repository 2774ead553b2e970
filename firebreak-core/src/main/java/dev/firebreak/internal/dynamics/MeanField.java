package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Blocks;
import dev.firebreak.internal.scenario.Rules;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean-field equations of any model, on any units: a unit takes each transition at its rate, times the pressure from
 * the compartment that causes it.
 *
 * <p>What makes them stiff is a unit leaving a compartment at a huge rate. So a step is Euler's, damped by (1 + step·rate)⁻¹
 * for one transition after another. That is stable, keeps each unit's chances adding up to 1, and leaves steady states
 * where they are. It costs one product for each compartment that is a cause.
 */
final class MeanField implements Dynamics.Continuous {
    private final Rules rules;
    private final Rules.Rule[] transitions;
    private final Units units;
    private final int[] causes;
    private final double[][] state;
    private final double[][] rates;
    /** By compartment; those that are no cause have empty arrays. */
    private final double[][] statePressure;

    private final double[][] pressure;
    private double[][] pressing;
    private double[][] nextPressing;
    /** An error counts by a unit's share, and more where it has many contacts to pass it on to. */
    private final double[] influence;

    private final double[] startTotals;
    private final double leastInfected;

    MeanField(Rules rules, Units units, double[] seeds) {
        this.rules = rules;
        this.units = units;
        transitions = rules.all().toArray(Rules.Rule[]::new);
        causes = rules.causes();
        state = Dynamics.startState(rules, seeds);
        rates = new double[rules.count()][units.size()];
        statePressure = forCauses();
        pressure = forCauses();
        pressing = forCauses();
        nextPressing = forCauses();
        influence = new double[units.size()];
        units.contacts().apply(Vectors.filled(units.size(), 1), influence);
        double meanStrength = units.mean(influence) + Double.MIN_NORMAL;
        Arrays.setAll(influence, unit -> units.shares()[unit] * (1 + influence[unit] / meanStrength) / 2);
        startTotals = Dynamics.startTotals(rules, units.mean(seeds));
        leastInfected = Settling.leastInfected(rules, units.mean(seeds));
        settle();
    }

    private double[][] forCauses() {
        return IntStream.range(0, rules.count())
                .mapToObj(compartment -> new double[Arrays.binarySearch(causes, compartment) < 0 ? 0 : units.size()])
                .toArray(double[][]::new);
    }

    @Override
    public double[][] state() {
        return state;
    }

    @Override
    public double[] startTotals() {
        return startTotals;
    }

    @Override
    public double probability(int host, int compartment) {
        return state[compartment][units.unitOf(host)];
    }

    @Override
    public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
        double[][] felt = first ? statePressure : pressure;
        Blocks.Terms update = (from, to, sums) -> update(change, step, felt, from, to, sums);
        double[] moved;
        if (first || causes.length == 0) {
            moved = units.blocks().sums(totalsChange.length, update);
        } else {
            for (int index = 1; index < causes.length; index++) {
                units.contacts().apply(pressing[causes[index]], pressure[causes[index]]);
            }
            moved = units.contacts().apply(pressing[causes[0]], pressure[causes[0]], totalsChange.length, update);
        }
        double[][] used = pressing;
        pressing = nextPressing;
        nextPressing = used;
        Vectors.add(moved, 1, totalsChange);
        return moved;
    }

    private void update(double[][] change, double step, double[][] felt, int from, int to, double[] sums) {
        for (double[] each : rates) {
            Arrays.fill(each, from, to, 0);
        }
        for (Rules.Rule rule : transitions) {
            count(rule, flow(rule, change[rule.from()], step, felt, from, to), sums);
        }
        for (Rules.Rule rule : transitions) {
            count(rule, damp(rule, step, felt, from, to), sums);
        }
        for (int compartment = 0; compartment < change.length; compartment++) {
            double[] own = change[compartment];
            double[] added = rates[compartment];
            for (int unit = from; unit < to; unit++) {
                own[unit] += added[unit];
            }
        }
        for (int cause : causes) {
            double[] next = nextPressing[cause];
            double[] base = state[cause];
            double[] own = change[cause];
            for (int unit = from; unit < to; unit++) {
                next[unit] = units.factor(unit) * (base[unit] + own[unit]);
            }
        }
    }

    /** Adds Euler's step for one transition, and returns the share of hosts that it moves. */
    private double flow(Rules.Rule rule, double[] change, double step, double[][] felt, int from, int to) {
        double[] base = state[rule.from()];
        double[] left = rates[rule.from()];
        double[] entered = rates[rule.to()];
        double[] shares = units.shares();
        double[] push = rule.byContact() ? felt[rule.cause()] : null;
        double rate = step * rule.rate();
        double sum = 0;
        for (int unit = from; unit < to; unit++) {
            double moved = (push == null ? rate : rate * push[unit]) * (base[unit] + change[unit]);
            left[unit] -= moved;
            entered[unit] += moved;
            sum += shares[unit] * moved;
        }
        return sum;
    }

    /** Makes one transition implicit, and returns the share of hosts that this moves. */
    private double damp(Rules.Rule rule, double step, double[][] felt, int from, int to) {
        double[] left = rates[rule.from()];
        double[] entered = rates[rule.to()];
        double[] shares = units.shares();
        double[] push = rule.byContact() ? felt[rule.cause()] : null;
        double rate = step * rule.rate();
        double constant = rate / (1 + rate);
        double sum = 0;
        for (int unit = from; unit < to; unit++) {
            double moved = left[unit] * (push == null ? constant : rate * push[unit] / (1 + rate * push[unit]));
            left[unit] -= moved;
            entered[unit] += moved;
            sum += shares[unit] * moved;
        }
        return sum;
    }

    /** Books a move in the totals. */
    static void count(Rules.Rule rule, double moved, double[] totals) {
        totals[rule.from()] -= moved;
        totals[rule.to()] += moved;
        totals[totals.length - 1] += rule.infection() ? moved : 0;
    }

    @Override
    public void settle() {
        for (double[] each : state) {
            units.blocks().forEach((from, to) -> Dynamics.clamp(each, from, to));
        }
        for (int cause : causes) {
            units.press(state[cause], pressing[cause], statePressure[cause]);
        }
    }

    /** Errors among the infected count relatively, since they grow with the outbreak. */
    @Override
    public double weigh(double[][] error) {
        double[] totals = units.blocks().sums(3, (from, to, sums) -> {
            for (int compartment = 0; compartment < state.length; compartment++) {
                double wrong = 0;
                double mass = 0;
                for (int unit = from; unit < to; unit++) {
                    wrong += influence[unit] * Math.abs(error[compartment][unit]);
                    mass += influence[unit] * state[compartment][unit];
                }
                sums[rules.isInfected(compartment) ? 0 : 1] += wrong;
                sums[2] += rules.isInfected(compartment) ? mass : 0;
            }
        });
        return Math.max(totals[0] / Math.max(leastInfected, totals[2]), totals[1]);
    }
}
