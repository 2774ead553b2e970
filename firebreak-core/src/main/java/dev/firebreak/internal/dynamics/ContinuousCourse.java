package dev.firebreak.internal.dynamics;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.Progress;
import dev.firebreak.internal.ode.AdamsIntegrator;
import dev.firebreak.internal.ode.ExtrapolationIntegrator;
import dev.firebreak.internal.ode.Integrator;
import dev.firebreak.internal.ode.NonStiffSystem;
import dev.firebreak.internal.ode.StepInterpolant;
import dev.firebreak.internal.ode.StiffSystem;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.text.Words;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A course in continuous time, as the integrator's polynomials. */
final class ContinuousCourse implements TimeCourse {
    /** One for each coefficient of a step's polynomial, so that a peak is hard to pass over. */
    private static final int SAMPLES = 8;

    private final CompiledModel disease;
    private final Integrator integrator;
    private final Progress progress;
    private final SettlingCriterion settling;
    private final FaintTraces faintTraces;
    private final TreeMap<Double, StepInterpolant> byEnd = new TreeMap<>();
    private boolean complete = true;

    /** Takes equations that are a {@link StiffSystem} or a {@link NonStiffSystem}. */
    ContinuousCourse(
            CompiledModel disease, OutbreakDynamics dynamics, int units, double firstStep, Execution execution) {
        this.disease = disease;
        integrator = dynamics instanceof NonStiffSystem drift
                ? new AdamsIntegrator(drift, firstStep)
                : new ExtrapolationIntegrator((StiffSystem) dynamics, firstStep, Workers.of(execution));
        progress = execution.progress();
        settling = new SettlingCriterion(disease, dynamics, units);
        faintTraces = new FaintTraces(disease, dynamics, units);
    }

    void runTo(double time, double finalTime) {
        while (end() < time) {
            step(time);
            progress.report("Following the outbreak", end() / finalTime);
        }
    }

    /** Runs until it has settled, but at least to one time and at most to another. */
    void settle(double earliest, double latest) {
        complete = false;
        while (!complete && end() < latest) {
            // Long last steps would overshoot the end by far.
            step(Math.min(latest, Math.max(earliest, 1.25 * end())));
            complete = settling.hasSettled(
                            this, SettlingCriterion.lookedBack(end()).toArray())
                    && end() >= earliest;
            progress.report("Following the outbreak, time " + Words.number(end(), 3), Double.NaN);
        }
    }

    private void step(double limit) {
        StepInterpolant piece = integrator.step(limit);
        byEnd.put(piece.to(), piece);
        faintTraces.observe(piece.to());
    }

    @Override
    public DoubleStream steps() {
        return byEnd.keySet().stream().mapToDouble(time -> time);
    }

    @Override
    public FaintTraces faintTraces() {
        return faintTraces;
    }

    private StepInterpolant at(double time) {
        return requireNonNull(byEnd.ceilingEntry(time)).getValue();
    }

    @Override
    public double end() {
        return integrator.time();
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public double[] totals(double time) {
        return at(time).values(time);
    }

    @Override
    public double incidence(double time) {
        return Math.max(0, at(time).slopes(time)[disease.count()]);
    }

    @Override
    public double peakTime() {
        double best = 0;
        for (StepInterpolant piece : byEnd.values()) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                double from = piece.from() + (piece.to() - piece.from()) * sample / SAMPLES;
                double top = highest(piece, from, Math.min(piece.to(), from + (piece.to() - piece.from()) / SAMPLES));
                best = prevalence(top) > prevalence(best) ? top : best;
            }
        }
        return best > 0 && prevalence(end()) >= prevalence(best) * (1 - 1e-7) ? end() : best;
    }

    /** Bisects for where the prevalence stops rising (Youssef and Scoglio, Eq. 13), which may be at either end. */
    private double highest(StepInterpolant piece, double from, double to) {
        double low = from;
        double high = to;
        boolean turns = disease.prevalence(piece.slopes(from)) > 0 && disease.prevalence(piece.slopes(to)) < 0;
        for (int halving = 0; turns && halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (disease.prevalence(piece.slopes(middle)) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double prevalence(double time) {
        return disease.prevalence(totals(time));
    }
}
