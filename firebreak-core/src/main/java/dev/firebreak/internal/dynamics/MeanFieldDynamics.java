package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean-field equations of any model, on any units: a unit takes each transition at its rate, times the pressure from
 * the compartment that causes it.
 *
 * <p>What makes them stiff is a unit leaving a compartment at a huge rate. So a step is Euler's, damped by (1 − e^−x)/x
 * with x = step·rate, for one transition after another. That is stable, keeps each unit's chances adding up to 1, and leaves steady states
 * where they are. It costs one product for each compartment that is a cause.
 */
final class MeanFieldDynamics implements OutbreakDynamics.Continuous {
    /** Units are moved in tiles that stay in the first-level cache. */
    private static final int TILE = 512;

    private final CompiledModel disease;
    private final CompiledModel.Rule[] transitions;
    private final MeanFieldUnits units;
    private final int[] causes;
    private final double[][] state;

    @SuppressWarnings("ThreadLocalUsage") // Their shape depends on the model.
    private final ThreadLocal<double[][]> tiles;
    /** By compartment; those that are no cause have empty arrays. */
    private final double[][] statePressure;

    private final double[][] pressure;
    private double[][] pressing;
    private double[][] nextPressing;
    /** An error counts by a unit's share, and more where it has many contacts to pass it on to. */
    private final double[] influence;

    private final double[] startTotals;
    private final double leastInfected;
    private final TraceFloor floor;
    private final boolean hasTroughs;
    private double leastTrace = LEAST_TRACE;

    /** Following troughs costs many steps, so it is asked for only where the disease can return. */
    MeanFieldDynamics(CompiledModel disease, MeanFieldUnits units, double[] seeds, boolean hasTroughs) {
        this.disease = disease;
        this.units = units;
        transitions = disease.all().toArray(CompiledModel.Rule[]::new);
        causes = disease.causes();
        state = OutbreakDynamics.startState(disease, seeds);
        int count = disease.count();
        int width = Math.min(TILE, units.size());
        tiles = ThreadLocal.withInitial(() -> new double[count][width]);
        statePressure = forCauses();
        pressure = forCauses();
        pressing = forCauses();
        nextPressing = forCauses();
        influence = new double[units.size()];
        units.contacts().apply(Vectors.filled(units.size(), 1), influence);
        double meanStrength = units.mean(influence) + Double.MIN_NORMAL;
        Arrays.setAll(influence, unit -> units.shares()[unit] * (1 + influence[unit] / meanStrength) / 2);
        startTotals = OutbreakDynamics.startTotals(disease, units.mean(seeds));
        leastInfected = hasTroughs ? TraceFloor.DEEPEST : SettlingCriterion.leastInfected(disease, units.mean(seeds));
        floor = new TraceFloor(disease, units.size(), hasTroughs);
        this.hasTroughs = hasTroughs;
        settle();
    }

    private double[][] forCauses() {
        return IntStream.range(0, disease.count())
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
    public double trace(int unit) {
        return floor.trace(state, unit);
    }

    @Override
    public double leastTrace() {
        return leastTrace;
    }

    @Override
    public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
        double[][] felt = first ? statePressure : pressure;
        RangeSplit.Terms update = (from, to, sums) -> {
            for (int start = from; start < to; start += TILE) {
                update(change, step, felt, start, Math.min(to, start + TILE), sums);
            }
        };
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
        double[][] moves = tiles.get();
        for (CompiledModel.Rule rule : transitions) {
            count(rule, flow(rule, moves, change[rule.from()], step, felt, from, to), sums);
        }
        for (CompiledModel.Rule rule : transitions) {
            count(rule, damp(rule, moves, step, felt, from, to), sums);
        }
        for (int compartment = 0; compartment < change.length; compartment++) {
            double[] own = change[compartment];
            double[] added = moves[compartment];
            for (int unit = from; unit < to; unit++) {
                own[unit] += added[unit - from];
            }
            Arrays.fill(added, 0);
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
    private double flow(
            CompiledModel.Rule rule,
            double[][] moves,
            double[] change,
            double step,
            double[][] felt,
            int from,
            int to) {
        double[] base = state[rule.from()];
        double[] left = moves[rule.from()];
        double[] entered = moves[rule.to()];
        double[] shares = units.shares();
        double[] push = rule.byContact() ? felt[rule.cause()] : null;
        double rate = step * rule.rate();
        double sum = 0;
        for (int unit = from; unit < to; unit++) {
            double moved = (push == null ? rate : rate * push[unit]) * (base[unit] + change[unit]);
            left[unit - from] -= moved;
            entered[unit - from] += moved;
            sum += shares[unit] * moved;
        }
        return sum;
    }

    /** Damps one transition, and returns the share of hosts that this moves. */
    private double damp(CompiledModel.Rule rule, double[][] moves, double step, double[][] felt, int from, int to) {
        double[] left = moves[rule.from()];
        double[] entered = moves[rule.to()];
        double[] shares = units.shares();
        double[] push = rule.byContact() ? felt[rule.cause()] : null;
        double rate = step * rule.rate();
        double constant = heldBack(rate);
        double sum = 0;
        for (int unit = from; unit < to; unit++) {
            double moved = left[unit - from] * (push == null ? constant : heldBack(rate * push[unit]));
            left[unit - from] -= moved;
            entered[unit - from] += moved;
            sum += shares[unit] * moved;
        }
        return sum;
    }

    /**
     * Returns 1 − (1 − e^−x)/x, with a rational form for e^−x that agrees to order 4 and ends like implicit Euler's 1/x. Any
     * smooth form is as accurate, but this one allows the longest steps.
     */
    private static double heldBack(double x) {
        return x * (18 + x * (6 + x)) / (36 + x * (24 + x * (7 + x)));
    }

    /** Books a move in the totals. */
    static void count(CompiledModel.Rule rule, double moved, double[] totals) {
        totals[rule.from()] -= moved;
        totals[rule.to()] += moved;
        totals[totals.length - 1] += rule.infection() ? moved : 0;
    }

    @Override
    public void settle() {
        for (double[] each : state) {
            units.blocks().forEach((from, to) -> OutbreakDynamics.clamp(each, from, to));
        }
        if (hasTroughs) {
            // The limit sinks with the whole outbreak, whose next wave grows from what is left.
            double infected = disease.infected(
                    Arrays.stream(state).mapToDouble(units::mean).toArray());
            leastTrace = Math.max(TraceFloor.DEEPEST, LEAST_TRACE * infected);
            floor.hold(state, leastTrace);
        }
        for (int cause : causes) {
            units.press(state[cause], pressing[cause], statePressure[cause]);
        }
    }

    /** Errors among the infected count relatively, in all and unit by unit, since they grow with the outbreak. */
    @Override
    public double weigh(double[][] error, double[][] change) {
        double[] totals = units.blocks().sums(4, (from, to, sums) -> {
            for (int compartment = 0; compartment < state.length; compartment++) {
                double[] own = state[compartment];
                double wrong = 0;
                double mass = 0;
                double relative = 0;
                for (int unit = from; unit < to; unit++) {
                    wrong += influence[unit] * Math.abs(error[compartment][unit]);
                    mass += influence[unit] * own[unit];
                    relative += influence[unit]
                            * OutbreakDynamics.relative(
                                    error[compartment][unit], own[unit], change[compartment][unit], leastTrace);
                }
                boolean infected = disease.isInfected(compartment);
                sums[infected ? 0 : 1] += wrong;
                sums[2] += infected ? mass : 0;
                sums[3] += infected ? relative : 0;
            }
        });
        return Math.max(totals[0] / Math.max(leastInfected, totals[2]), Math.max(totals[1], totals[3]));
    }
}
