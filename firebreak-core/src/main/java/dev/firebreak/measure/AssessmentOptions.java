package dev.firebreak.measure;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an {@link Assessment} computes, and how exactly. Immutable. */
public final class AssessmentOptions implements Serializable {
    /** The radius, at which the curves end, is itself no more exact. */
    private static final double TIGHTEST = 1e-10;

    private static final double LOOSEST = 0.1;

    private final boolean withUsual;
    private final Set<Measure> measures;
    private final double tolerance;
    private final Execution execution;

    private AssessmentOptions(boolean withUsual, Set<Measure> measures, double tolerance, Execution execution) {
        this.withUsual = withUsual;
        this.measures = measures;
        this.tolerance = tolerance;
        this.execution = execution;
    }

    /** Returns the thresholds, VC and Ψ to 1e-6, and the shares too on networks of up to a million links, or 300,000 with weights. */
    public static AssessmentOptions defaults() {
        return new AssessmentOptions(true, Set.of(), 1e-6, Execution.defaults());
    }

    /** Returns a copy that computes just these measures, on a network of any size. */
    public AssessmentOptions withMeasures(Measure... chosen) {
        return new AssessmentOptions(false, Set.copyOf(List.of(chosen)), tolerance, execution);
    }

    /** Returns a copy that computes these measures as well. */
    public AssessmentOptions withExtraMeasures(Measure... extra) {
        return new AssessmentOptions(
                withUsual,
                Stream.concat(measures.stream(), Arrays.stream(extra)).collect(Collectors.toUnmodifiableSet()),
                tolerance,
                execution);
    }

    /** Returns a copy with this relative tolerance for VC and Ψ, from 1e-10 to 0.1. */
    public AssessmentOptions withTolerance(double relative) {
        if (!(relative >= TIGHTEST && relative <= LOOSEST)) {
            throw new InputException("the tolerance must lie between 1e-10 and 0.1, not " + Words.number(relative));
        }
        return new AssessmentOptions(withUsual, measures, relative, execution);
    }

    /** Returns a copy that runs this way. */
    public AssessmentOptions withExecution(Execution how) {
        return new AssessmentOptions(withUsual, measures, tolerance, how);
    }

    /** Throws if a measure was asked for that needs all links in one process. */
    void checkRemote() {
        if (measures.contains(Measure.SHARES) || measures.contains(Measure.THRESHOLDS)) {
            throw new InputException(
                    "on Spark a network's links stay on the executors, which gives its radius, VC, Ψ and curves, but "
                            + (measures.contains(Measure.SHARES)
                                    ? "no shares of nodes, links or groups"
                                    : "no threshold other than 1/radius")
                            + "; leave the options that ask for those out, or run without Spark");
        }
    }

    /** Returns whether the measures that suit the network's size are wanted beside those named. */
    boolean withUsual() {
        return withUsual;
    }

    Set<Measure> measures() {
        return measures;
    }

    double tolerance() {
        return tolerance;
    }

    Execution execution() {
        return execution;
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(withUsual, measures, tolerance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssessmentOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
