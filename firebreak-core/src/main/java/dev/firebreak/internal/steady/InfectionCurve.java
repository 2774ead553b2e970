package dev.firebreak.internal.steady;

import java.util.stream.IntStream;

/** How likely a node is to be infected in the long run, under pressure h, when s = δ/β. Both forms are concave in h. */
public enum InfectionCurve {
    /** The endemic state of SIS: h/(s + h). */
    ENDEMIC {
        @Override
        public double value(double pressure, double s) {
            return pressure / (s + pressure);
        }

        @Override
        public double slope(double value, double s) {
            return (1 - value) * (1 - value) / s;
        }
    },

    /** The final state of SIR: 1 − exp(−h/s). */
    FINAL_SIZE {
        @Override
        public double value(double pressure, double s) {
            // Math.exp is several times faster than expm1, and the series covers the range where it would lose digits.
            double x = pressure / s;
            return x > 0.01
                    ? 1 - Math.exp(-x)
                    : x * (1 - x * (1. / 2 - x * (1. / 6 - x * (1. / 24 - x * (1. / 120 - x * (1. / 720))))));
        }

        @Override
        public double slope(double value, double s) {
            return (1 - value) / s;
        }

        /** Good to 1e-10 of itself. A table spares the exponential. */
        @Override
        double valueAt(double pressure) {
            if (!(pressure > 0 && pressure < STEPS)) {
                return pressure > 0 ? 1 : pressure;
            }
            int step = (int) (pressure * STEPS);
            double x = pressure - step * (1.0 / STEPS);
            double rest = x * (1 - x * (1. / 2 - x * (1. / 6 - x * (1. / 24 - x * (1. / 120)))));
            return (1 - ESCAPES[step]) + ESCAPES[step] * rest;
        }
    };

    /** The table below has so many steps for each unit of pressure, and as many units. */
    private static final int STEPS = 32;

    private static final double[] ESCAPES = IntStream.range(0, STEPS * STEPS)
            .mapToDouble(step -> StrictMath.exp((double) -step / STEPS))
            .toArray();

    public abstract double value(double pressure, double s);

    /** Returns the derivative by the pressure, from the value. */
    public abstract double slope(double value, double s);

    /** Returns the value at a pressure in units of s. It goes on in a straight line to the negative pressures that a rough state can have. */
    double valueAt(double pressure) {
        return pressure > 0 ? value(pressure, 1) : pressure;
    }

    /** Returns the slope in those units. */
    final double slopeAt(double value) {
        return value > 0 ? slope(value, 1) : 1;
    }
}
