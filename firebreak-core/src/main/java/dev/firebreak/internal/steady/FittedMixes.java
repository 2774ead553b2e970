package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The states and adjoints that were fitted so far, as mixes of a {@link Subspace}. They say what to keep when that is full. */
final class FittedMixes {
    /** A solution at twice or half the present s counts for 2 to minus this power. The points still to come lie near. */
    private static final int FADING = 6;

    /** The adjoint needs fewer digits than the state. */
    private static final double ADJOINT_WEIGHT = 0.1;

    /** Keeps the solution that is being worked on whole. */
    private static final double PRESENT_WEIGHT = 1e4;

    /** What is left of a solution below this part of its square is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final NavigableMap<Double, double[]> states = new TreeMap<>();
    private final NavigableMap<Double, double[]> adjoints = new TreeMap<>();

    /** A solution on the sample, split into its parts along the vectors kept so far and what is left. */
    private static final class Remainder {
        final double[] mix;
        final double[] values;
        final double[] parts;
        final double weight;

        Remainder(Subspace.Sample sample, double[] coefficients, double importance, int most) {
            mix = Arrays.copyOf(coefficients, sample.vectors().length);
            values = SubspaceFit.mix(sample.vectors(), mix);
            Arrays.setAll(values, node -> values[node] * Math.sqrt(sample.counts()[node]));
            parts = new double[most];
            weight = importance / (SubspaceFit.dot(values, values) + Double.MIN_NORMAL);
        }

        double lack() {
            return weight * SubspaceFit.dot(values, values);
        }
    }

    /** The first vector of the subspace is the state at s = 0. */
    FittedMixes() {
        states.put(0.0, new double[] {1});
    }

    void remember(SubspaceFit fit) {
        if (Double.isFinite(Vectors.dot(fit.state(), fit.state()) + Vectors.dot(fit.adjoint(), fit.adjoint()))) {
            states.put(fit.s(), fit.state());
            adjoints.put(fit.s(), fit.adjoint());
        }
    }

    double[] state(double s) {
        return states.floorEntry(s).getValue();
    }

    /** Returns the nearest state to the left, which lies above the one at s. */
    double[] startFor(double s) {
        return states.lowerEntry(s).getValue();
    }

    /** Shrinks the subspace to the vectors that best span the solutions near s, by Gram and Schmidt's method with pivoting. */
    void compress(Subspace subspace, Subspace.Sample sample, double s, int most) {
        List<Remainder> all = new ArrayList<>();
        replaceByParts(states, 1, sample, s, most, all);
        replaceByParts(adjoints, ADJOINT_WEIGHT, sample, s, most, all);
        List<double[]> kept = new ArrayList<>();
        while (kept.size() < most) {
            Remainder worst = all.stream()
                    .max(Comparator.comparingDouble(Remainder::lack))
                    .orElseThrow();
            if (!(worst.lack() > NEGLIGIBLE)) {
                break;
            }
            double[] unit = worst.values.clone();
            double[] mix = worst.mix.clone();
            double scale = 1 / Math.sqrt(SubspaceFit.dot(unit, unit));
            Vectors.multiply(unit, scale);
            Vectors.multiply(mix, scale);
            for (Remainder each : all) {
                double part = SubspaceFit.dot(unit, each.values);
                each.parts[kept.size()] = part;
                Vectors.add(each.values, -part, unit);
                Vectors.add(each.mix, -part, mix);
            }
            kept.add(mix);
        }
        subspace.keep(kept);
    }

    private static void replaceByParts(
            NavigableMap<Double, double[]> known,
            double weight,
            Subspace.Sample sample,
            double s,
            int most,
            List<Remainder> all) {
        known.replaceAll((at, coefficients) -> {
            double nearness = at == s ? PRESENT_WEIGHT : Math.pow(Math.min(at / s, s / at), FADING);
            all.add(new Remainder(sample, coefficients, weight * nearness, most));
            return all.get(all.size() - 1).parts;
        });
    }
}
