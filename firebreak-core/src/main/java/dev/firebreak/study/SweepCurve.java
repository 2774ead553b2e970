package dev.firebreak.study;

import dev.firebreak.InputException;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.simulation.SimulatedDiagram;
import dev.firebreak.simulation.SimulatedSweep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One method's values at each rate of a {@link Sweep}, as shares of all nodes. */
public final class SweepCurve {
    /** Luck puts a simulated value further off than this in about one case of 400. */
    private static final int ERRORS_APART = 3;

    /** Smaller gaps do not show in a percentage with two decimals. */
    private static final double LEAST_APART = 1e-4;

    private final @Nullable Contacts contacts;
    private final @Nullable Method method;
    private final OptionalDouble criticalBeta;
    private final OptionalDouble criticalBetaError;
    private final List<Double> betas;
    private final List<OptionalDouble> values;
    private final List<SimulatedDiagram.Point> points;

    /**
     * How equations stand to a simulation.
     *
     * @param compared the number of rates at which both have a value, and the simulation an error
     * @param above at how many of them the equations lie more than three standard errors too high
     * @param below the same, too low
     */
    public record Agreement(int compared, int above, int below) {}

    SweepCurve(@Nullable Contacts contacts, PhaseDiagram diagram, List<Double> betas) {
        this.contacts = contacts;
        method = diagram.method();
        criticalBeta = diagram.criticalBeta();
        criticalBetaError = OptionalDouble.empty();
        values = diagram.at(betas);
        this.betas = betas;
        points = List.of();
    }

    SweepCurve(@Nullable Contacts contacts, SimulatedSweep sweep) {
        this.contacts = contacts;
        method = null;
        criticalBeta = sweep.diagram().criticalBeta();
        criticalBetaError = sweep.criticalBetaError();
        points = sweep.diagram().points();
        betas = points.stream().map(SimulatedDiagram.Point::beta).toList();
        values = points.stream().map(point -> OptionalDouble.of(point.value())).toList();
    }

    /** Returns its contacts in a step, if the sweep has several. */
    public Optional<Contacts> contacts() {
        return Optional.ofNullable(contacts);
    }

    /** Returns its method of equations; empty if it is simulated. */
    public Optional<Method> method() {
        return Optional.ofNullable(method);
    }

    /** Returns its threshold, if it has one. */
    public OptionalDouble criticalBeta() {
        return criticalBeta;
    }

    /** Returns the standard error of a simulated threshold, which covers luck and the spacing of the rates; empty for equations, or with too few runs. */
    public OptionalDouble criticalBetaError() {
        return criticalBetaError;
    }

    /** Returns its value at each rate; empty where the method has none. */
    public List<OptionalDouble> values() {
        return values;
    }

    /** Returns a simulation's values with their errors and fluctuations; none for equations. */
    public List<SimulatedDiagram.Point> points() {
        return points;
    }

    /**
     * Compares these values with the simulated curve of the same sweep.
     *
     * @throws InputException if that curve is not simulated, or has other rates
     */
    public Agreement against(SweepCurve simulated) {
        if (simulated.method != null || !simulated.betas.equals(betas)) {
            throw new InputException(
                    "a curve can be compared only against a simulated one at the same rates; take that of the same sweep");
        }
        int compared = 0;
        int above = 0;
        int below = 0;
        for (int index = 0; index < simulated.points.size(); index++) {
            SimulatedDiagram.Point point = simulated.points.get(index);
            double gap = values.get(index).orElse(Double.NaN) - point.value();
            double margin = ERRORS_APART * point.error().orElse(Double.NaN) + LEAST_APART;
            compared += Double.isNaN(gap + margin) ? 0 : 1;
            above += gap > margin ? 1 : 0;
            below += gap < -margin ? 1 : 0;
        }
        return new Agreement(compared, above, below);
    }

    /** Returns its label, such as "node" or "simulation (3)". */
    @Override
    public String toString() {
        return (method == null ? "simulation" : Words.key(method)) + (contacts == null ? "" : " (" + contacts + ")");
    }
}
