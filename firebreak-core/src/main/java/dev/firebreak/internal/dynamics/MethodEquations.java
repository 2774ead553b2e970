package dev.firebreak.internal.dynamics;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Model;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** One method set up on one population, ready for any rates of a model. Results are shares of the hosts. */
public abstract class MethodEquations {
    /** In slowest stays. Only an outbreak within about 0.1% of the threshold needs longer. */
    private static final double LONGEST_WAIT = 1e4;
    /** A thousandth of the accuracy that is promised, so the start does not show in the end. */
    private static final double VANISHING = 1e-10;

    private final Execution execution;
    private final double[] seeds;
    private final DoubleSummaryStatistics weights;
    private final Set<Note> notes = new LinkedHashSet<>();

    /** A course, and the equations at its end. */
    public record Solved(TimeCourse course, OutbreakDynamics dynamics) {}

    /**
     * Prepares the equations.
     *
     * @param seeds each unit's chance of being a first case
     * @param weights the positive strengths or weights, which set the time scales
     */
    MethodEquations(double[] seeds, DoubleStream weights, Execution execution) {
        this.seeds = seeds;
        this.weights = weights.filter(weight -> weight > 0).summaryStatistics();
        this.execution = execution;
    }

    abstract OutbreakDynamics start(CompiledModel disease, double[] firstCases);

    /** Starts a course that ends at a given time, whether or not the outbreak is over long before. */
    OutbreakDynamics startUntil(CompiledModel disease, double[] firstCases, double end) {
        return start(disease, firstCases);
    }

    /** Returns the β above which the disease takes hold, or NaN if there is none. */
    public abstract double criticalBeta(Model model);

    /**
     * Returns the endemic prevalence, or else the share of hosts that is ever infected, as the first cases vanish.
     *
     * @return NaN, with a note, where there is no such value
     */
    public abstract double longRun(CompiledModel disease);

    /** Returns how many of the slowest stays to wait for the outbreak to settle. */
    double longestWait() {
        return LONGEST_WAIT;
    }

    final Execution execution() {
        return execution;
    }

    final int units() {
        return seeds.length;
    }

    public final Set<Note> notes() {
        return notes;
    }

    /** Returns whether a course can be read at any time, and not just where it was stopped. */
    public boolean keepsWholeCourse() {
        return true;
    }

    /** Follows the outbreak until it settles. */
    public final Solved settle(CompiledModel disease) {
        return settle(disease, seeds);
    }

    Solved settle(CompiledModel disease, double[] firstCases) {
        OutbreakDynamics dynamics = start(disease, firstCases);
        double slowest = disease.spontaneous().stream()
                .mapToDouble(CompiledModel.Rule::rate)
                .min()
                .orElseGet(() -> disease.contacts().stream()
                        .mapToDouble(rule -> rule.rate() * weights.getMin())
                        .filter(Double::isFinite)
                        .min()
                        .orElse(1));
        if (dynamics instanceof OutbreakDynamics.Discrete discrete) {
            DiscreteCourse course = new DiscreteCourse(disease, discrete, units(), execution.progress());
            course.settle(1 / slowest);
            return new Solved(course, dynamics);
        }
        ContinuousCourse course = new ContinuousCourse(disease, dynamics, units(), firstStep(disease), execution);
        course.settle(1 / slowest, longestWait() / slowest);
        return new Solved(course, dynamics);
    }

    /** Follows the outbreak through some rising times, and shows the equations to an observer at each. */
    public Solved follow(CompiledModel disease, double[] stops, Consumer<OutbreakDynamics> observer) {
        OutbreakDynamics dynamics = startUntil(disease, seeds, stops[stops.length - 1]);
        DiscreteCourse stepped = dynamics instanceof OutbreakDynamics.Discrete discrete
                ? new DiscreteCourse(disease, discrete, units(), execution.progress())
                : null;
        ContinuousCourse smooth = stepped == null
                ? new ContinuousCourse(disease, dynamics, units(), firstStep(disease), execution)
                : null;
        for (double stop : stops) {
            if (stepped != null) {
                stepped.runTo(stop, stops[stops.length - 1]);
            }
            if (smooth != null) {
                smooth.runTo(stop, stops[stops.length - 1]);
            }
            observer.accept(dynamics);
        }
        return new Solved(requireNonNull(stepped != null ? stepped : smooth), dynamics);
    }

    private double firstStep(CompiledModel disease) {
        return 1
                / Math.max(
                        1e-100,
                        10
                                * disease.all().stream()
                                        .mapToDouble(rule ->
                                                rule.rate() * (rule.byContact() ? Math.max(0, weights.getMax()) : 1))
                                        .sum());
    }

    final Solved settleFromVanishing(CompiledModel disease) {
        return settle(disease, Vectors.filled(seeds.length, VANISHING));
    }

    /** Returns NaN for a threshold that a lasting background changes in a way that is not worked out, and says so. */
    final double unknownThreshold(String where) {
        notes.add(Note.remark(
                "threshold-unknown",
                "In this model something spreads among the healthy without the disease, such as awareness. That moves the threshold, which is not worked out "
                        + where + "; see where the values of a sweep leave 0."));
        return Double.NaN;
    }

    /** Returns {@link #longRun} by following a tiny outbreak to its end, for the models that no fixed point describes. */
    final double longRunByIntegration(CompiledModel disease) {
        notes.add(
                Note.remark(
                        "end-by-integration",
                        "No fixed point describes this model's end here, so it was found by following an outbreak that starts from a share of 1e-10."));
        CompiledModel followed = disease.isRecurrent() ? disease : disease.withNaiveApart();
        TimeCourse course = settleFromVanishing(followed).course();
        if (!course.isComplete()) {
            notes.add(Note.remark("not-settled", "At some rates the outbreak does not settle; they have no value."));
            return Double.NaN;
        }
        double[] totals = course.totals(course.end());
        if (!Double.isNaN(course.faintTraces().firstDoubtfulWave())) {
            notes.add(
                    Note.warning(
                            "faint-trace-wave",
                            "At some rates a wave grows from a trace that is too faint to follow, so its timing and the value may be off."));
        }
        return disease.isRecurrent()
                ? course.lastingPrevalence(disease)
                : 1
                        - VANISHING
                        - followed.naive().stream()
                                .mapToDouble(compartment -> totals[compartment])
                                .sum();
    }
}
