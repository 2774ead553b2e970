package dev.firebreak.internal.dynamics;

import dev.firebreak.Progress;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A course in discrete time, as the totals after every step. */
final class DiscreteCourse implements TimeCourse {
    /** Near the threshold an outbreak settles slowly however short the stays are. */
    private static final int USUAL_STEPS_TO_SETTLE = 20_000;
    /** The totals of every step are kept, so this bounds the memory too. */
    private static final int MOST_STEPS_TO_SETTLE = 1_000_000;

    /** Waves of waning immunity fade by about e in one of the slowest stays, so this many are ample. */
    private static final int STAYS_TO_SETTLE = 100;

    private final CompiledModel disease;
    private final OutbreakDynamics.Discrete dynamics;
    private final Progress progress;
    private final SettlingCriterion settling;
    private final FaintTraces faintTraces;
    private final List<double[]> totals = new ArrayList<>();
    private boolean complete = true;

    DiscreteCourse(CompiledModel disease, OutbreakDynamics.Discrete dynamics, int units, Progress progress) {
        settling = new SettlingCriterion(disease, dynamics, units);
        faintTraces = new FaintTraces(disease, dynamics, units);
        this.disease = disease;
        this.dynamics = dynamics;
        this.progress = progress;
        totals.add(dynamics.startTotals());
    }

    void runTo(double time, double finalTime) {
        while (end() < time) {
            totals.add(dynamics.step());
            faintTraces.observe(end());
            progress.report("Following the outbreak", end() / finalTime);
        }
    }

    void settle(double slowestStay) {
        double latest = Vectors.clamp(STAYS_TO_SETTLE * slowestStay, USUAL_STEPS_TO_SETTLE, MOST_STEPS_TO_SETTLE);
        complete = false;
        while (!complete && end() < latest) {
            runTo(end() + 1, Double.NaN);
            // The last step is compared too, or a cycle of two would pass for rest.
            complete = settling.hasSettled(
                            this,
                            DoubleStream.concat(
                                            DoubleStream.of(end() - 1),
                                            SettlingCriterion.lookedBack(end()).map(Math::floor))
                                    .toArray())
                    && end() >= Math.min(slowestStay, 1000);
        }
    }

    @Override
    public DoubleStream steps() {
        return IntStream.range(1, totals.size()).asDoubleStream();
    }

    @Override
    public FaintTraces faintTraces() {
        return faintTraces;
    }

    @Override
    public double end() {
        return totals.size() - 1;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public double[] totals(double time) {
        return totals.get((int) time).clone();
    }

    @Override
    public double incidence(double time) {
        return time == 0 ? 0 : totals(time)[disease.count()] - totals(time - 1)[disease.count()];
    }

    @Override
    public double peakTime() {
        int best = 0;
        for (int step = 1; step < totals.size(); step++) {
            best = disease.prevalence(totals.get(step)) > disease.prevalence(totals.get(best)) ? step : best;
        }
        return best > 0 && disease.prevalence(totals(end())) >= disease.prevalence(totals.get(best)) * (1 - 1e-12)
                ? end()
                : best;
    }
}
