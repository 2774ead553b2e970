package dev.firebreak.internal.numeric;

/** Interpolation by the polynomial through some points. */
public final class LagrangeInterpolation {
    private LagrangeInterpolation() {}

    /** Returns what the value at one of the places counts for at another point. */
    public static double weight(double[] places, int index, double at) {
        double weight = 1;
        for (int other = 0; other < places.length; other++) {
            weight *= other == index ? 1 : (at - places[other]) / (places[index] - places[other]);
        }
        return weight;
    }
}
