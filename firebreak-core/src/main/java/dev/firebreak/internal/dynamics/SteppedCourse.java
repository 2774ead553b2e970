package dev.firebreak.internal.dynamics;

import dev.firebreak.Progress;
import dev.firebreak.internal.scenario.Rules;
import java.util.ArrayList;
import java.util.List;

/** A course in discrete time, as the totals after every step. */
final class SteppedCourse implements Course {
    private static final int MOST_STEPS_TO_SETTLE = 20_000;

    private final Rules rules;
    private final Dynamics.Discrete dynamics;
    private final Progress progress;
    private final List<double[]> totals = new ArrayList<>();
    private boolean complete = true;

    SteppedCourse(Rules rules, Dynamics.Discrete dynamics, Progress progress) {
        this.rules = rules;
        this.dynamics = dynamics;
        this.progress = progress;
        totals.add(dynamics.startTotals());
    }

    void runTo(double time, double finalTime) {
        while (end() < time) {
            totals.add(dynamics.step());
            progress.report("Following the outbreak", end() / finalTime);
        }
    }

    void settle(double earliest) {
        Settling settling = new Settling(rules, totals.get(0));
        complete = false;
        while (!complete && end() < MOST_STEPS_TO_SETTLE) {
            runTo(end() + 1, Double.NaN);
            // The last step is compared too, or a cycle of two would pass for rest.
            complete = settling.hasSettled(totals(end() - 1), totals(end()))
                    && settling.hasSettled(totals(Math.floor(Settling.LOOKED_BACK * end())), totals(end()))
                    && end() >= earliest;
        }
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
        return time == 0 ? 0 : totals(time)[rules.count()] - totals(time - 1)[rules.count()];
    }

    @Override
    public double peakTime() {
        int best = 0;
        for (int step = 1; step < totals.size(); step++) {
            best = rules.prevalence(totals.get(step)) > rules.prevalence(totals.get(best)) ? step : best;
        }
        return best > 0 && rules.prevalence(totals(end())) >= rules.prevalence(totals.get(best)) * (1 - 1e-12)
                ? end()
                : best;
    }
}
