package dev.firebreak.internal.engine;

import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.model.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values with which one run is made.
 *
 * @param layerShares each layer's infection rate over the disease's, which is the highest; null if all are alike
 * @param quarters for each uncertain value, in which of four equally likely bands it lies
 * @param state where the run starts, if it goes on from an outbreak under way
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record RunValues(
        CompiledModel disease,
        SojournTimes stays,
        double @Nullable [] layerShares,
        double outside,
        double imported,
        int[] quarters,
        Present.@Nullable Draw state) {
    /** Draws them. All threads share one. */
    public interface Source {
        /** Returns those of a run, which depend on nothing else. */
        RunValues draw(long seed, long run);

        /** Returns the names of the values that differ between runs. */
        List<String> uncertain();

        /** Returns a quantile of one of those. */
        double quantile(String name, double probability);
    }

    /** Returns a scenario's own values. */
    public static RunValues of(Scenario scenario, double @Nullable [] layerShares, int[] quarters) {
        CompiledModel disease = new CompiledModel(scenario.model());
        if (scenario.contacts().isPresent()) {
            disease.checkProbabilities();
        }
        return new RunValues(
                disease,
                SojournTimes.of(scenario, disease),
                layerShares,
                scenario.outside(),
                scenario.imported(),
                quarters,
                null);
    }

    /** Returns the same for a run that goes on from a draw of an outbreak under way. */
    public RunValues from(Present.Draw draw) {
        return new RunValues(disease, stays, layerShares, outside, imported, quarters, draw);
    }
}
