package dev.firebreak.internal.dynamics;

import dev.firebreak.InputException;
import dev.firebreak.internal.numeric.AndersonAcceleration;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import java.util.Arrays;

/**
 * Discrete SIS on degree classes, expanded to second order in the prevalence (Gómez et al., Eqs. 16 and 20). It holds near
 * the threshold only; far above it, it leaves the range of probabilities.
 */
final class SecondOrderExpansion implements OutbreakDynamics.Discrete {
    private final CompiledModel disease;
    private final MeanFieldUnits units;
    private final double beta;
    private final double delta;
    /** How much of the first-order chance of infection an infected unit loses: all of it, or 1 − δ with reinfection. */
    private final double blocked;

    private final double[] infected;
    private final double[] first;
    private final double[] second;
    private final double[] spare;
    private final double[] startTotals;
    private double cases;

    SecondOrderExpansion(CompiledModel disease, MeanFieldUnits units, boolean reinfection, double[] seeds) {
        this.disease = disease;
        this.units = units;
        beta = disease.beta();
        delta = disease.delta();
        blocked = reinfection ? 1 - delta : 1;
        infected = seeds.clone();
        first = new double[seeds.length];
        second = new double[seeds.length];
        spare = new double[seeds.length];
        cases = units.mean(seeds);
        startTotals = OutbreakDynamics.startTotals(disease, cases);
    }

    @Override
    public double[] startTotals() {
        return startTotals;
    }

    @Override
    public double probability(int host, int compartment) {
        return compartment == 1 ? infected[units.unitOf(host)] : 1 - infected[units.unitOf(host)];
    }

    @Override
    public double trace(int unit) {
        return infected[unit];
    }

    @Override
    public double leastTrace() {
        return TraceFloor.DEEPEST;
    }

    /** Leaves the first-order chance of infection in {@link #first}, and the whole expansion of 1 − q in {@link #second}. */
    private void expand(double[] chances) {
        Arrays.setAll(spare, unit -> beta * units.factor(unit) * chances[unit]);
        units.contacts().apply(spare, first);
        Arrays.setAll(spare, unit -> spare[unit] * spare[unit]);
        units.contacts().apply(spare, second);
        Arrays.setAll(second, unit -> first[unit] + (second[unit] - first[unit] * first[unit]) / 2);
    }

    @Override
    public double[] step() {
        expand(infected);
        Arrays.setAll(spare, unit -> second[unit] - blocked * first[unit] * infected[unit]);
        cases += units.mean(spare);
        Arrays.setAll(infected, unit -> (1 - delta) * infected[unit] + spare[unit]);
        if (!areProbabilities(infected)) {
            throw new InputException(
                    "the second-order expansion leaves the range of probabilities here; lower beta towards the threshold, or leave "
                            + Setting.SECOND_ORDER + " out");
        }
        double[] totals = OutbreakDynamics.startTotals(disease, units.mean(infected));
        totals[2] = cases;
        return totals;
    }

    /** Returns the steady prevalence above the threshold, or NaN if the expansion has none that is made of probabilities. */
    double prevalence() {
        double[] logs = Vectors.filled(infected.length, Math.log(1e-3));
        double[] resting = new double[infected.length];
        boolean converged = new AndersonAcceleration(units.blocks(), 0.5, AndersonAcceleration.UNBOUNDED)
                .solve(
                        (point, image) -> {
                            Arrays.setAll(infected, unit -> Math.exp(point[unit]));
                            expand(infected);
                            Arrays.setAll(resting, unit -> second[unit] / (delta + blocked * first[unit]));
                            // The map falls where infection is common, so it is damped.
                            Arrays.setAll(
                                    image, unit -> Math.log((infected[unit] + Math.max(1e-200, resting[unit])) / 2));
                        },
                        logs,
                        1e-12);
        return converged && areProbabilities(resting) ? units.mean(resting) : Double.NaN;
    }

    private static boolean areProbabilities(double[] values) {
        return Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1 + 1e-12);
    }
}
