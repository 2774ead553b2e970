package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Finds the mix of earlier solutions that best solves the equations at a new s: a reduced basis, fitted on a sample of
 * the nodes. Each solution v comes with its pressure h = A·v, so any mix of them has a known pressure too, and its residual
 * Σc·v − f(Σc·h) costs no product. Gauss-Newton steps make that residual small.
 */
final class ReducedBasisFit {
    /** A hundred nodes for each coefficient, which costs next to nothing beside one product. */
    private static final int SAMPLED = 1000;
    /** The fit starts from an interpolation, and Newton's method finishes the work. */
    private static final int STEPS = 2;
    /** Solutions are stored with about this relative error, which large weights would magnify. */
    private static final double NOISE = 1e-7;

    private final InfectionCurve response;
    private final int[] nodes;
    /** The root of how many nodes each sampled one stands for. */
    private final double[] scales;

    /** A solution on the sampled nodes. */
    static final class Sample {
        private final double[] pressure;
        private final double[] state;

        private Sample(double[] pressure, double[] state) {
            this.pressure = pressure;
            this.state = state;
        }
    }

    /** Samples evenly, and as many nodes again by their squared strength, since solutions gather on hubs as s grows. */
    ReducedBasisFit(double[] strength, InfectionCurve response) {
        this.response = response;
        double squares = Vectors.dot(strength, strength);
        IntArrayList chosen = new IntArrayList();
        DoubleArrayList standsFor = new DoubleArrayList();
        double due = 0.5;
        for (int node = 0; node < strength.length; node++) {
            double chance = SAMPLED / 2.0 * (1.0 / strength.length + strength[node] * strength[node] / squares);
            due += chance < 1 ? chance : 1;
            if (due >= 1) {
                due--;
                chosen.add(node);
                standsFor.add(Math.sqrt(Math.max(1, 1 / chance)));
            }
        }
        nodes = chosen.toIntArray();
        scales = standsFor.toDoubleArray();
    }

    Sample sample(double s, float[] pressure) {
        double[] sampled = new double[nodes.length];
        double[] state = new double[nodes.length];
        for (int index = 0; index < nodes.length; index++) {
            sampled[index] = pressure[nodes[index]];
            state[index] = s == 0 ? 1 : response.value(sampled[index], s);
        }
        return new Sample(sampled, state);
    }

    /** Improves the weights of some solutions, or returns them as they are if the fit goes astray. */
    double[] improve(List<Sample> basis, double[] start, double s) {
        double[] weights = start.clone();
        for (int step = 0; step < STEPS; step++) {
            Vectors.add(weights, 1, step(basis, weights, start, s));
        }
        double ratio = Vectors.sum(mix(basis, weights).state) / Vectors.sum(mix(basis, start).state);
        return ratio > 0.1 && ratio < 10 ? weights : start;
    }

    private Sample mix(List<Sample> basis, double[] weights) {
        Sample mix = new Sample(new double[nodes.length], new double[nodes.length]);
        for (int index = 0; index < weights.length; index++) {
            Vectors.add(mix.pressure, weights[index], basis.get(index).pressure);
            Vectors.add(mix.state, weights[index], basis.get(index).state);
        }
        return mix;
    }

    private double[] step(List<Sample> basis, double[] weights, double[] start, double s) {
        Sample mix = mix(basis, weights);
        int rows = nodes.length + weights.length;
        double[] residual = new double[rows];
        double[] slopes = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            double value = response.value(Math.max(0, mix.pressure[node]), s);
            slopes[node] = response.slope(value, s);
            residual[node] = scales[node] * (value - mix.state[node]);
        }
        double[][] columns = new double[weights.length][rows];
        for (int index = 0; index < weights.length; index++) {
            Sample known = basis.get(index);
            double square = 0;
            for (int node = 0; node < nodes.length; node++) {
                columns[index][node] = scales[node] * (known.state[node] - slopes[node] * known.pressure[node]);
                square += scales[node] * scales[node] * known.state[node] * known.state[node];
            }
            double noise = NOISE * Math.sqrt(square);
            columns[index][nodes.length + index] = noise;
            residual[nodes.length + index] = noise * (start[index] - weights[index]);
        }
        return leastSquares(columns, residual);
    }

    /** Solves by modified Gram-Schmidt, which overwrites its arguments. */
    private static double[] leastSquares(double[][] columns, double[] target) {
        double[][] overlaps = new double[columns.length][columns.length];
        double[] solution = new double[columns.length];
        for (int first = 0; first < columns.length; first++) {
            double square = Vectors.dot(columns[first], columns[first]);
            for (int later = first + 1; later < columns.length; later++) {
                overlaps[first][later] = Vectors.dot(columns[first], columns[later]) / square;
                Vectors.add(columns[later], -overlaps[first][later], columns[first]);
            }
            solution[first] = Vectors.dot(columns[first], target) / square;
            Vectors.add(target, -solution[first], columns[first]);
        }
        for (int index = columns.length - 1; index >= 0; index--) {
            solution[index] -= Vectors.dot(overlaps[index], solution);
        }
        return solution;
    }
}
