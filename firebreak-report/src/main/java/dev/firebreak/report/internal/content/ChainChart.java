package dev.firebreak.report.internal.content;

import java.util.List;
import java.util.Map;

/** Chains of contacts from or to one node, on a time axis. */
public final class ChainChart extends Exhibit {
    private final Map<String, Object> data;

    /**
     * A node on a chain.
     *
     * @param when its time as the file writes it
     * @param via the row of its partner: 0 for the root, and then the steps from 1
     * @param doubtful whether its line is dashed
     */
    public record Step(String name, double time, String when, int via, boolean doubtful) {
        public Step(String name, double time, String when, int via) {
            this(name, time, when, via, false);
        }
    }

    /** Draws the steps in their order, on an axis from 0 to an end. The root's line starts at its own time. */
    public ChainChart(
            String title, String root, double rootTime, List<Step> steps, ChartAxis axis, double end, Colour colour) {
        super("chains", title);
        data = Map.of(
                "root", root, "rootTime", rootTime, "steps", steps, "axis", axis, "end", end, "colour", colour.code);
    }

    @Override
    public Map<String, Object> data() {
        return data;
    }
}
