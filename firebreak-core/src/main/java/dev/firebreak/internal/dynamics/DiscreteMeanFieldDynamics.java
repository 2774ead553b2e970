package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactTransitions;
import java.util.Arrays;
import java.util.List;

/**
 * The discrete-time equations of Gómez et al., for any model and any units. All units change at once.
 *
 * <p>A step costs one pass over the links for each kind of contact transition.
 */
final class DiscreteMeanFieldDynamics implements OutbreakDynamics.Discrete {
    private final CompiledModel disease;
    private final MeanFieldUnits units;
    private final EscapeProbability escape;
    private final boolean reinfection;
    private final List<ContactTransitions> channels;
    private final List<CompiledModel.Rule> spontaneous;
    private final double[][] firing;
    private final double[] threat;
    private final double[] startTotals;
    private double[][] state;
    private double[][] next;
    private double cases;
    private final TraceFloor floor;

    DiscreteMeanFieldDynamics(
            CompiledModel disease,
            MeanFieldUnits units,
            EscapeProbability escape,
            boolean reinfection,
            double[] seeds) {
        this.disease = disease;
        this.units = units;
        this.escape = escape;
        this.reinfection = reinfection;
        channels = ContactTransitions.of(disease);
        spontaneous = disease.spontaneous();
        firing = new double[channels.size()][units.size()];
        threat = new double[units.size()];
        state = OutbreakDynamics.startState(disease, seeds);
        next = new double[disease.count()][units.size()];
        floor = new TraceFloor(disease, units.size(), TraceFloor.hasTroughs(disease));
        cases = units.mean(seeds);
        startTotals = OutbreakDynamics.startTotals(disease, cases);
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
        return TraceFloor.DEEPEST;
    }

    @Override
    public double[] step() {
        for (int index = 0; index < channels.size(); index++) {
            Arrays.fill(threat, 0);
            channels.get(index).causes().forEach(rule -> Vectors.add(threat, rule.rate(), state[rule.cause()]));
            escape.logarithm(threat, firing[index]);
        }
        double[] totals = units.blocks().sums(disease.count() + 1, this::update);
        double[][] old = state;
        state = next;
        next = old;
        floor.hold(state, TraceFloor.DEEPEST);
        cases += totals[disease.count()];
        totals[disease.count()] = cases;
        return totals;
    }

    private void update(int from, int to, double[] sums) {
        for (double[] each : next) {
            Arrays.fill(each, from, to, 0);
        }
        for (int unit = from; unit < to; unit++) {
            for (double[] each : firing) {
                each[unit] = -Math.expm1(each[unit]);
            }
            for (int compartment = 0; compartment < state.length; compartment++) {
                double untouched = expose(unit, compartment, state[compartment][unit], sums);
                double staying = untouched;
                for (int index = 0; index < spontaneous.size(); index++) {
                    CompiledModel.Rule rule = spontaneous.get(index);
                    if (rule.from() == compartment) {
                        double moved = untouched * rule.rate();
                        boolean exposedAgain =
                                reinfection && disease.isInfected(compartment) && !disease.isInfected(rule.to());
                        staying -= moved;
                        sums[state.length] += rule.infection() ? units.shares()[unit] * moved : 0;
                        double arriving = exposedAgain ? expose(unit, rule.to(), moved, sums) : moved;
                        next[rule.to()][unit] += arriving;
                    }
                }
                next[compartment][unit] += Math.max(0, staying);
            }
            for (int compartment = 0; compartment < state.length; compartment++) {
                sums[compartment] += units.shares()[unit] * next[compartment][unit];
            }
        }
    }

    /** Moves on the part of some probability that a compartment's channels take, and returns the rest. */
    private double expose(int unit, int compartment, double probability, double[] sums) {
        double left = probability;
        for (int index = 0; index < firing.length; index++) {
            ContactTransitions channel = channels.get(index);
            if (channel.from() == compartment) {
                double moved = left * firing[index][unit];
                next[channel.to()][unit] += moved;
                sums[state.length] += channel.infection() ? units.shares()[unit] * moved : 0;
                left -= moved;
            }
        }
        return left;
    }

    /** Returns the endemic prevalence of SIS. Each unit is put at rest in turn, since plain steps can cycle for ever. */
    double sisPrevalence() {
        double beta = disease.beta();
        double delta = disease.delta();
        double[] infected = Vectors.filled(units.size(), 1);
        FixedPoints.descend(
                units.blocks(),
                (point, image) -> {
                    Arrays.setAll(threat, unit -> beta * point[unit]);
                    escape.logarithm(threat, image);
                    units.blocks().forEach((from, to) -> {
                        for (int unit = from; unit < to; unit++) {
                            double caught = -Math.expm1(image[unit]);
                            image[unit] = caught == 0 ? 0 : caught / (caught + delta * (reinfection ? 1 - caught : 1));
                        }
                    });
                },
                infected);
        return units.mean(infected);
    }
}
