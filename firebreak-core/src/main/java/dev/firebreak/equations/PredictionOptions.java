package dev.firebreak.equations;

import dev.firebreak.Execution;
import dev.firebreak.internal.scenario.ReportingTimes;
import dev.firebreak.model.Scenario;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which equations a {@link Prediction} solves, and for how long. Immutable. */
public final class PredictionOptions implements Serializable {
    private @Nullable Method method;
    private boolean excessDegree;
    private boolean secondOrder;
    private double until = Double.NaN;
    private int points = 101;
    private boolean nodeCourses;
    private Execution execution = Execution.defaults();

    private PredictionOptions() {}

    /** Returns the node method, or the correlated one without a network, until the outbreak settles, at 101 times. */
    public static PredictionOptions defaults() {
        return new PredictionOptions();
    }

    /** Returns a copy with this method. */
    public PredictionOptions withMethod(Method chosen) {
        return copy(options -> options.method = chosen);
    }

    /** Returns a copy in which a degree class counts by (k − 1)/k, since a case cannot infect its own source. */
    public PredictionOptions withExcessDegree() {
        return copy(options -> options.excessDegree = true);
    }

    /** Returns a copy that expands discrete SIS on degree classes to second order. */
    public PredictionOptions withSecondOrder() {
        return copy(options -> options.secondOrder = true);
    }

    /** Returns a copy that ends at this time, which must be whole in discrete time. */
    public PredictionOptions withUntil(double time) {
        return copy(options -> options.until = ReportingTimes.checkEnd(time));
    }

    /** Returns a copy that reports so many evenly spaced times, both ends included. */
    public PredictionOptions withPoints(int count) {
        return copy(options -> options.points = ReportingTimes.checkPoints(count));
    }

    /** Returns a copy that keeps every node's probabilities at every time: 8 bytes for each node, time and compartment. */
    public PredictionOptions withNodeCourses() {
        return copy(options -> options.nodeCourses = true);
    }

    /** Returns a copy that runs this way. */
    public PredictionOptions withExecution(Execution how) {
        return copy(options -> options.execution = how);
    }

    private PredictionOptions copy(Consumer<PredictionOptions> change) {
        PredictionOptions copy = new PredictionOptions();
        copy.method = method;
        copy.excessDegree = excessDegree;
        copy.secondOrder = secondOrder;
        copy.until = until;
        copy.points = points;
        copy.nodeCourses = nodeCourses;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    Method method(Scenario scenario) {
        return method != null
                ? method
                : scenario.network().isPresent() && scenario.mixing().isEmpty() ? Method.NODE : Method.CORRELATED;
    }

    boolean excessDegree() {
        return excessDegree;
    }

    boolean secondOrder() {
        return secondOrder;
    }

    /** Returns the end, or NaN for when the outbreak settles. */
    double until() {
        return until;
    }

    int points() {
        return points;
    }

    boolean nodeCourses() {
        return nodeCourses;
    }

    Execution execution() {
        return execution;
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(method, excessDegree, secondOrder, until, points, nodeCourses);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PredictionOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
