package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.scenario.CompiledModel;
import java.util.stream.DoubleStream;

/** The totals of an outbreak from time 0 to its end, at any time between. */
public interface TimeCourse {
    double end();

    /** Returns whether it ended because it had settled, or at the time asked. */
    boolean isComplete();

    double[] totals(double time);

    /** Returns the rate of new cases; in discrete time, those of the step that ends then. */
    double incidence(double time);

    /** Returns the rising times at which its steps end, between which it has no feature of its own. */
    DoubleStream steps();

    /** Returns what became of the chances that were too small to follow. */
    FaintTraces faintTraces();

    /** Returns when the prevalence is highest; the end if it only levels off. */
    double peakTime();

    /** Returns that prevalence. */
    default double peak(CompiledModel disease) {
        return disease.prevalence(totals(peakTime()));
    }

    /** Returns the prevalence at which it has settled; on a replay, the mean over a cycle. */
    default double lastingPrevalence(CompiledModel disease) {
        return disease.prevalence(totals(end()));
    }
}
