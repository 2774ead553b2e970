package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;

/** The endemic state of any recurrent model under mean-field equations: each unit's own chain is at rest under the pressure from the others. */
final class EndemicEquilibrium {
    private EndemicEquilibrium() {}

    static double prevalence(CompiledModel disease, MeanFieldUnits units, Workers workers) {
        int size = units.size();
        int[] causes = disease.causes();
        int[] reached = disease.reachable(0).stream().toArray();
        double[][] shares = new double[disease.count()][size];
        double[][] pressures = new double[disease.count()][size];
        double[] spare = new double[size];
        double[] unknowns = Vectors.filled(causes.length * size, 1);
        FixedPoints.descend(
                RangeSplit.even(unknowns.length, workers),
                (point, image) -> {
                    for (int index = 0; index < causes.length; index++) {
                        System.arraycopy(point, index * size, shares[causes[index]], 0, size);
                        units.press(shares[causes[index]], spare, pressures[causes[index]]);
                    }
                    units.blocks().forEach((from, to) -> {
                        double[][] rates = new double[disease.count()][disease.count()];
                        for (int unit = from; unit < to; unit++) {
                            rest(disease, reached, pressures, unit, rates, shares);
                        }
                    });
                    for (int index = 0; index < causes.length; index++) {
                        System.arraycopy(shares[causes[index]], 0, image, index * size, size);
                    }
                },
                unknowns);
        return disease.prevalence(Arrays.stream(shares).mapToDouble(units::mean).toArray());
    }

    /** Finds one unit's stationary distribution by the elimination of Grassmann, Taksar and Heyman, which never subtracts. */
    private static void rest(
            CompiledModel disease, int[] reached, double[][] pressures, int unit, double[][] rates, double[][] shares) {
        for (double[] row : rates) {
            Arrays.fill(row, 0);
        }
        for (CompiledModel.Rule rule : disease.all()) {
            rates[rule.from()][rule.to()] +=
                    rule.rate() * (rule.byContact() ? pressures[rule.cause()][unit] + 1e-60 : 1);
        }
        for (int last = reached.length - 1; last > 0; last--) {
            double[] leaving = rates[reached[last]];
            double out = 0;
            for (int other = 0; other < last; other++) {
                out += leaving[reached[other]];
            }
            for (int row = 0; row < last; row++) {
                double through = rates[reached[row]][reached[last]] / out;
                rates[reached[row]][reached[last]] = through;
                for (int column = 0; column < last; column++) {
                    rates[reached[row]][reached[column]] += through * leaving[reached[column]];
                }
            }
        }
        for (double[] each : shares) {
            each[unit] = 0;
        }
        shares[0][unit] = 1;
        double total = 1;
        for (int next = 1; next < reached.length; next++) {
            for (int row = 0; row < next; row++) {
                shares[reached[next]][unit] += shares[reached[row]][unit] * rates[reached[row]][reached[next]];
            }
            total += shares[reached[next]][unit];
        }
        for (int compartment : reached) {
            shares[compartment][unit] /= total;
        }
    }
}
