package dev.firebreak.internal.numeric;

/**
 * The change of variable t = ln(1 + s/knee), even below the knee and logarithmic above it. Outbreak curves fall steeply
 * near the mean degree and then trail off for a long way, and on this axis both stretches need few points.
 */
public record LogarithmicScale(double knee) {
    public double position(double s) {
        return Math.log1p(s / knee);
    }

    /** Returns the s that lies a part of the way between two others, and exactly those at 0 and 1. */
    public double between(double from, double to, double part) {
        return part == 1 ? to : from + (from + knee) * Math.expm1(part * width(from, to));
    }

    public double width(double from, double to) {
        return Math.log1p((to - from) / (from + knee));
    }

    /** Returns ds/dt. */
    public double stretch(double s) {
        return s + knee;
    }
}
