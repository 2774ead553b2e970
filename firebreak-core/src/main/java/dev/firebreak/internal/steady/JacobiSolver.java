package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.AndersonAcceleration;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;

/** The steady state on a directed network that is known only by its products, so that a sweep updates all nodes at once. */
final class JacobiSolver extends DirectedSolver {
    private final Operator matrix;
    private final InfectionCurve response;
    private final AndersonAcceleration anderson;

    JacobiSolver(Operator matrix, double[] reach, InfectionCurve response) {
        super(reach);
        this.matrix = matrix;
        this.response = response;
        anderson = new AndersonAcceleration(matrix.blocks(), 1, AndersonAcceleration.UNBOUNDED);
    }

    JacobiSolver(JacobiSolver sibling) {
        super(sibling);
        matrix = sibling.matrix;
        response = sibling.response;
        anderson = new AndersonAcceleration(matrix.blocks(), 1, AndersonAcceleration.UNBOUNDED);
    }

    @Override
    void iterate(double[] values, double floor) {
        // A node that stays free of infection keeps the value 0, and 0 stands in for its logarithm.
        double[] logs = Arrays.stream(values)
                .map(value -> value > 0 ? Math.log(value) : 0)
                .toArray();
        boolean converged = anderson.solve(
                (point, image) -> {
                    exponentiate(point, floor, values);
                    matrix.apply(values, image, 0, (from, to, sums) -> {
                        for (int node = from; node < to; node++) {
                            image[node] =
                                    values[node] > 0 ? Math.log(Math.max(floor, response.value(image[node], s))) : 0;
                        }
                    });
                },
                logs,
                precision);
        if (!converged) {
            throw new ConvergenceException("the steady state of a directed component of "
                    + Words.count(values.length, "node") + " did not converge; try a larger " + Setting.TOLERANCE);
        }
        exponentiate(logs, floor, values);
    }

    private void exponentiate(double[] logs, double floor, double[] values) {
        matrix.blocks().forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                values[node] = values[node] > 0 ? Math.max(floor, Math.exp(logs[node])) : 0;
            }
        });
    }
}
