package dev.firebreak.internal.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both integrators on problems with exact solutions: x′ = f(x) from x = 0, whose only total is x. */
class IntegratorsTest {
    enum Kind {
        ADAMS,
        EXTRAPOLATION
    }

    /** One equation for either integrator. As a stiff system it takes the linearly implicit Euler step, with a given rate of decay. */
    private static final class Scalar implements NonStiffSystem, StiffSystem {
        private final DoubleUnaryOperator slope;
        private final double stiffness;
        private final double[][] state = {{0}};

        Scalar(DoubleUnaryOperator slope, double stiffness) {
            this.slope = slope;
            this.stiffness = stiffness;
        }

        @Override
        public RangeSplit blocks() {
            return RangeSplit.even(1, Workers.SERIAL);
        }

        @Override
        public double[] startTotals() {
            return new double[1];
        }

        @Override
        public double[] evaluate(double[] position, double[] slopes) {
            slopes[0] = slope.applyAsDouble(position[0]);
            return position.clone();
        }

        @Override
        public double weigh(double[] error, double time) {
            return Math.abs(error[0]);
        }

        @Override
        public double[][] state() {
            return state;
        }

        @Override
        public double[] advance(double[][] change, double step, boolean first, double[] totalsChange) {
            change[0][0] += step * slope.applyAsDouble(state[0][0] + change[0][0]) / (1 + step * stiffness);
            return change[0].clone();
        }

        @Override
        public void settle() {}

        @Override
        public double weigh(double[][] error, double[][] change) {
            return Math.abs(error[0][0]);
        }
    }

    private static Integrator start(Kind kind, DoubleUnaryOperator slope) {
        return kind == Kind.ADAMS
                ? new AdamsIntegrator(new Scalar(slope, 0), 0.01)
                : new ExtrapolationIntegrator(new Scalar(slope, 0), 0.01, Workers.SERIAL);
    }

    /** Follows a solution at the ends of the steps and within them, and returns the number of steps. */
    private static int follow(Integrator integrator, double end, DoubleUnaryOperator exact) {
        int steps = 0;
        for (; integrator.time() < end; steps++) {
            StepInterpolant step = integrator.step(end);
            for (double time : new double[] {step.to(), 0.3 * step.from() + 0.7 * step.to()}) {
                assertThat(step.values(time)[0])
                        .as("at time %s", time)
                        .isCloseTo(exact.applyAsDouble(time), within(1e-7));
            }
        }
        assertThat(integrator.time()).isEqualTo(end);
        return steps;
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void exactSolutionsAreFollowedInFewSteps(Kind kind) {
        assertThat(follow(start(kind, x -> 1 - x), 20, time -> -Math.expm1(-time)))
                .isLessThan(200);
        assertThat(follow(start(kind, x -> 1 - x * x), 10, Math::tanh)).isLessThan(200);
        assertThat(follow(start(kind, x -> 1 + x * x), 1, Math::tan)).isLessThan(200);
    }

    @Test
    void extrapolationIsNotHeldUpByAFastDecay() {
        double rate = 1e6;
        assertThat(follow(
                        new ExtrapolationIntegrator(new Scalar(x -> rate * (1 - x), rate), 1e-8, Workers.SERIAL),
                        10,
                        time -> -Math.expm1(-rate * time)))
                .isLessThan(200);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aSolutionThatEndsIsNotFollowedPastItsEnd(Kind kind) {
        Integrator integrator = start(kind, x -> x < 1 ? 1 : Double.NaN);
        assertThatThrownBy(() -> follow(integrator, 2, time -> time))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("could not be followed past time 1");
    }
}
